import type { CellValue } from "../grid/area";

/** Stands in A1 of each sheet of results. Saved workbooks depend on it, so it never changes. */
export const IMPRINT = "MODI for Excel";

/** Whether the sheet with this in A1 holds results, and so is no place to look for a problem. */
export function isOwnSheet(a1: CellValue | undefined): boolean {
  return a1 === IMPRINT;
}
