/** A balanced problem as the simplex sees it. Row r is node r, and column c is node rows + c. */
export type Graph = {
  rows: number;
  columns: number;
  /** What each node sends or takes, in whole units. */
  amounts: bigint[];
  /** More than any route can ever carry. */
  unlimited: bigint;
  capacity?: (row: number, column: number) => bigint;
  /**
   * The costs to minimise, row by row, as whole numbers. Infinity, which no potentials make
   * attractive, stands where a route is closed, and where the basis has taken it as an arc.
   */
  cells: Float64Array;
  /** No cost is larger in size, and this is at most `costLimit`. */
  largestCost: number;
};

type Shape = Pick<Graph, "rows" | "columns">;

/** A sixteenth of the whole numbers that doubles hold, so that sums of potentials are exact. */
export const POTENTIAL_LIMIT = 2 ** 49;

const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

/** More arcs than any path has that visits no node twice. */
export function longestPath({ rows, columns }: Shape): number {
  return 2 * Math.min(rows, columns) + 2;
}

/** Stays below 1e14 too, so that rounding a scaled cost gives just its shown digits. */
export function costLimit(shape: Shape): number {
  return Math.floor(POTENTIAL_LIMIT / Math.max(8, longestPath(shape)));
}

/** Whether a side with this many lines is the long side of a thin table. */
export function isLongSide(lines: number, crossLines: number): boolean {
  return lines > 4 * crossLines;
}

export function rowOfCells({ cells, columns }: Graph, row: number): Float64Array {
  return cells.subarray(row * columns, (row + 1) * columns);
}

/** From 0 up to `length`: successive steps spread evenly, in step with no pattern in a table. */
export function scatter(step: number, length: number): number {
  return Math.floor(((step * GOLDEN_SECTION) % 1) * length);
}
