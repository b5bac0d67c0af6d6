import { getFormatInfo, isValidFormat } from "numfmt";
import { commonPlaces } from "../../problem/decimal";

/** The format codes of the user's own costs and quantities. */
export type NumberFormats = { cost?: string; quantity?: string };

const MOST_FIXED_PLACES = 6;
const LARGEST_FIXED = 1e15;

/** The digits of a format code that shows each of these numbers in full, such as "#,##0.0". */
export function digitsFor(values: readonly number[]): string {
  const places = commonPlaces(values);
  const isHuge = values.some((value) => Math.abs(value) >= LARGEST_FIXED);
  if (isHuge || places > MOST_FIXED_PLACES) return "General";
  return places === 0 ? "#,##0" : `#,##0.${"0".repeat(places)}`;
}

/** The same without trailing zeros, where the numbers are small enough to need no grouping. */
export function looseDigitsFor(values: readonly number[]): string {
  const isShort = (value: number): boolean => Math.abs(value) < 1000;
  const places = commonPlaces(values);
  return places > 0 && values.every(isShort) ? "General" : digitsFor(values);
}

/** A format code for these numbers: the user's if it suits them, else one with a true minus sign. */
export function formatFor(values: readonly number[], own?: string): string {
  if (own !== undefined && suitsNumbers(own)) return own;
  const digits = digitsFor(values);
  return values.some((value) => value < 0) ? `${digits};"−"${digits}` : digits;
}

/** The format of a unit cost for sums of money, unless it names a unit such as "€/t" or a share. */
export function formatOfSums(unitCost: string | undefined): string | undefined {
  return unitCost === undefined || /[/%]|\b(per|pro|je)\b/i.test(unitCost) ? undefined : unitCost;
}

/** Text formats would turn numbers into text, and times start again after 24 hours. */
function suitsNumbers(format: string): boolean {
  if (format === "" || /^general$/i.test(format) || !isValidFormat(format)) return false;
  const { isDate, isText } = getFormatInfo(format);
  return !isDate && !isText && /[0#?]|General/i.test(format);
}
