import type { Language } from "./language";

const formats = new Map<string, Intl.NumberFormat>();

/** A number inside a sentence: all 15 digits, the language's separators and a true minus sign. */
export function formatNumber(value: number, language: Language): string {
  const size = Math.abs(value);
  const notation = size >= 1e15 || (size > 0 && size < 1e-9) ? "scientific" : "standard";
  const key = `${language} ${notation}`;
  const format =
    formats.get(key) ?? new Intl.NumberFormat(language, { notation, maximumSignificantDigits: 15 });
  formats.set(key, format);
  // Adding 0 turns −0 into 0.
  return format.format(value + 0).replace(/-/g, "−");
}

/** "A, B and C". */
export function formatList(items: readonly string[], language: Language): string {
  return new Intl.ListFormat(language === "en" ? "en-GB" : language).format(items);
}
