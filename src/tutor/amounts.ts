import { amountOf, negated, partsOf } from "../method/amounts";
import type { Amount } from "../method/types";
import { exactSum } from "../problem/decimal";

// A student's own figures are any decimals, so they can't be held in the table's whole units.

export function sumOf(...amounts: Amount[]): Amount {
  const parts = amounts.map(partsOf);
  return amountOf(exactSum(parts.map(({ m }) => m)), exactSum(parts.map((one) => one.constant)));
}

/** Covers the 15 digits that a cell keeps of each of a few terms. */
const RELATIVE_NOISE = 2e-14;

/** Whether the terms add up to the amount, but for `noise` and what 15 digits can't hold. */
export function addsUpTo(terms: Amount[], amount: Amount, noise: number): boolean {
  const all = [...terms, negated(amount)].map(partsOf);
  return (["m", "constant"] as const).every((part) => {
    const values = all.map((one) => one[part]);
    const gap = Math.abs(values.reduce((sum, value) => sum + value));
    return gap <= noise + RELATIVE_NOISE * Math.max(...values.map(Math.abs));
  });
}
