/**
 * Large tables are read with `at`. Once an indexed read has seen a row with a null, V8 turns each
 * row of fractions that it meets into boxed numbers, which triples the caller's table in memory.
 */

import type { Problem } from "./types";

/** null if the route is closed. */
export function costAt({ costs }: Problem, row: number, column: number): number | null {
  return costs[row].at(column) ?? null;
}

/** null if the route has no limit. */
export function capacityAt({ capacity }: Problem, row: number, column: number): number | null {
  return capacity?.[row].at(column) ?? null;
}
