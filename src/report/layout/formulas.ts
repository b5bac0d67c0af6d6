import { cellAddress, localAddress } from "../../grid/address";
import { commonPlaces, shown } from "../../problem/decimal";
import type { Formula } from "../sheet";
import type { SheetBuilder } from "./builder";

/** A cell of the sheet at hand. */
export type Slot = { row: number; column: number };

/** The product of some cells, to be added or subtracted. */
export type Term = { sign: 1 | -1; factors: Slot[] };

/** Binary arithmetic leaves about this many decimal digits untouched. */
const SAFE_DIGITS = 14;
const TOLERANCE = 1e-10;
const LONGEST_FORMULA = 8000;

export function plus(...factors: Slot[]): Term {
  return { sign: 1, factors };
}

export function minus(...factors: Slot[]): Term {
  return { sign: -1, factors };
}

/**
 * The sum of these terms as a formula, rounded where decimals would leave a trace such as 5.55E-17.
 * The cells must have been put. Where Excel's arithmetic can't reach the exact value, as with 1e32
 * beside 0.0015, it is that value itself.
 */
export function liveSum(page: SheetBuilder, terms: Term[], exact: number): Formula | number {
  let [sum, largest, places, text] = [0, 0, 0, ""];
  for (const { sign, factors } of terms) {
    const values = factors.map(({ row, column }) => Number(page.valueAt(row, column) ?? 0));
    const product = values.reduce((a, b) => a * b);
    const decimals = values.reduce((count, value) => count + commonPlaces([value]), 0);
    sum += sign * product;
    largest = Math.max(largest, Math.abs(product), Math.abs(sum));
    places = Math.max(places, decimals);
    text += (sign < 0 ? "-" : "+") + factors.map(addressOf).join("*");
  }
  const formula = asColumnSum(terms) ?? text.replace(/^\+/, "");
  if (formula === "" || formula.length > LONGEST_FORMULA) return exact;

  const safePlaces = SAFE_DIGITS - Math.ceil(Math.log10(Math.max(largest, Number.MIN_VALUE)));
  const kept = Math.min(places, safePlaces);
  const isLoneCell = terms.length === 1 && terms[0].factors.length === 1;
  if (isLoneCell || (places === 0 && safePlaces >= 0)) return checked(formula, sum, exact);
  if (kept < 0 || kept > 100) return exact;
  return checked(`ROUND(${formula},${kept})`, Number(sum.toFixed(kept)), exact);
}

/** "SUM(E5:E9)", if the terms are just that. */
function asColumnSum(terms: Term[]): string | null {
  if (terms.length < 3) return null;
  const [first] = terms[0].factors;
  const isColumn = terms.every(
    ({ sign, factors: [{ row, column }, other] }, index) =>
      sign > 0 && !other && column === first.column && row === first.row + index,
  );
  return isColumn ? `SUM(${localAddress({ ...first, rows: terms.length, columns: 1 })})` : null;
}

function checked(formula: string, value: number, exact: number): Formula | number {
  const agrees = Math.abs(value - exact) <= Math.abs(exact) * TOLERANCE;
  // Adding 0 turns −0 into 0.
  return agrees ? { formula, value: shown(value) + 0 } : exact;
}

function addressOf({ row, column }: Slot): string {
  return cellAddress(row, column);
}
