import { type DecimalMark, decimalMarkOf, parseNumberText } from "../../table/cells/number-text";
import type { Message } from "./message";

/** No unit, no leading zero as in a postcode, and no more whole digits than a number keeps. */
const BARE = /^(?!0\d)(?!\d{16})[-+−]?[\d.,'’\s]+(e[-+]?\d+)?$/i;

export function markOf(locale: string): DecimalMark {
  return decimalMarkOf(locale) ?? ".";
}

/**
 * The number that a text spells, or else the text, which the table reader will judge.
 * Either decimal mark will do; `mark` decides only where both fit, as in 1.234.
 */
export function numberOrText(text: string, mark: DecimalMark): number | string {
  const number = BARE.test(text.trim()) ? parseNumberText(text) : null;
  const value = number?.[mark] ?? number?.["."] ?? number?.[","] ?? NaN;
  return Number.isFinite(value) ? value : text;
}

export function markAssumed(example: string, mark: DecimalMark): Message {
  return {
    intent: "warning",
    text: ({ paste }) => paste.markAssumed(example, example.includes(mark)),
  };
}
