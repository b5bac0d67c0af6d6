import { compareUnits } from "../problem/decimal";

/** m·M + rest in whole units, where M is larger than any number. */
export type Exact = { readonly m: bigint; readonly rest: bigint };

export const ZERO: Exact = { m: 0n, rest: 0n };
export const M: Exact = { m: 1n, rest: 0n };

export function plain(rest: bigint): Exact {
  return { m: 0n, rest };
}

export function add(a: Exact, b: Exact): Exact {
  return { m: b.m === 0n ? a.m : a.m + b.m, rest: a.rest + b.rest };
}

export function subtract(a: Exact, b: Exact): Exact {
  return { m: b.m === 0n ? a.m : a.m - b.m, rest: a.rest - b.rest };
}

export function times(a: Exact, factor: bigint): Exact {
  return { m: a.m * factor, rest: a.rest * factor };
}

export function compare(a: Exact, b: Exact): number {
  return a.m === b.m ? compareUnits(a.rest, b.rest) : compareUnits(a.m, b.m);
}

export function isNegative(a: Exact): boolean {
  return a.m === 0n ? a.rest < 0n : a.m < 0n;
}

export function isZero(a: Exact): boolean {
  return a.m === 0n && a.rest === 0n;
}

export type Order<Item> = (a: Item, b: Item) => number;

/** All the items that nothing comes before, in their given order. */
export function least<Item>(items: readonly Item[], order: Order<Item>): Item[] {
  let best: Item[] = [];
  for (const item of items) {
    const place = best.length === 0 ? -1 : order(item, best[0]);
    if (place < 0) best = [item];
    else if (place === 0) best.push(item);
  }
  return best;
}
