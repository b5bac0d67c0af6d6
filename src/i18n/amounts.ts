import type { Language } from "./language";
import { formatNumber } from "./numbers";

/** "3M − 12", or a plain number. */
export function amountText(
  amount: number | { m: number; constant: number },
  language: Language,
): string {
  if (typeof amount === "number") return formatNumber(amount, language);
  const { m, constant } = amount;
  const multiple = `${m === 1 ? "" : m === -1 ? "−" : formatNumber(m, language)}M`;
  if (constant === 0) return multiple;
  return `${multiple} ${constant < 0 ? "−" : "+"} ${formatNumber(Math.abs(constant), language)}`;
}
