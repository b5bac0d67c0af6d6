import { localAddress } from "../grid/address";
import type { Area } from "../grid/area";
import { distance } from "./areas";
import type { Grid } from "./cells/grid";
import { type Draft, forEachRoute, partsOf } from "./draft";
import { isClose, type Strip, sum, valuesOf } from "./structure/strip";
import type { Note } from "./types";

const MOST_RANGES = 4;
const NEAR = 2;

/**
 * Lists the numbers that a reading neither uses nor explains.
 * @param nearOnly The user selected one cell, so the rest of the sheet is no part of the table.
 */
export function leftOutNotes(draft: Draft, grids: Grid[], nearOnly: boolean): Note[] {
  const parts = partsOf(draft);
  const counts = (cell: Area): boolean =>
    !nearOnly || parts.some((part) => distance(part, cell) <= NEAR);
  const ranges = grids.flatMap((grid) => unusedRanges(grid, usedCells(draft, grid), counts));
  const notes = ranges
    .slice(0, MOST_RANGES)
    .map((at): Note => ({ code: "left-out", range: localAddress(at), at }));
  return ranges.length > MOST_RANGES
    ? [...notes, { code: "more-left-out", at: ranges[MOST_RANGES] }]
    : notes;
}

function usedCells(draft: Draft, { data }: Grid): Uint8Array {
  const used = new Uint8Array(data.kinds.length);
  for (const cells of [draft.costs, draft.capacity, draft.decisions]) {
    if (cells?.grid.data === data)
      forEachRoute(cells, (row, column) => (used[cells.grid.offset(row, column)] = 1));
  }
  const strips = [draft.sources.quantities, draft.destinations.quantities, ...(draft.totals ?? [])];
  for (const strip of strips.filter(({ grid }) => grid.data === data)) {
    for (const row of [...strip.rows, ...(strip.repeats ?? []), ...totalRows(strip)]) {
      used[strip.grid.offset(row, strip.column)] = 1;
    }
  }
  return used;
}

/** The cells just before or after a strip that hold its sum, or a 0 for a blank corner. */
function totalRows(strip: Strip): number[] {
  const { grid, rows, column } = strip;
  const total = sum(valuesOf(strip));
  const sorted = [...rows].sort((a, b) => a - b);
  const near = [sorted[0] - 1, ...[1, 2].map((step) => sorted[sorted.length - 1] + step)];
  return near.filter((row) => [0, total].some((value) => isClose(grid.number(row, column), value)));
}

/** The first few rectangles of unused numbers. */
function unusedRanges(grid: Grid, used: Uint8Array, counts: (cell: Area) => boolean): Area[] {
  const isUnused = (row: number, column: number): boolean =>
    grid.isFigure(row, column) && used[grid.offset(row, column)] === 0;
  const ranges: Area[] = [];
  for (
    let offset = used.indexOf(0);
    offset >= 0 && ranges.length <= MOST_RANGES;
    offset = used.indexOf(0, offset + 1)
  ) {
    const [top, left] = [Math.floor(offset / grid.columns), offset % grid.columns];
    if (!isUnused(top, left) || !counts(grid.at(top, left))) continue;
    let [bottom, right] = [top, left];
    while (isUnused(top, right + 1)) right++;
    while (isUnused(bottom + 1, left) && isUnused(bottom + 1, right)) bottom++;
    for (let row = top; row <= bottom; row++)
      used.fill(1, grid.offset(row, left), grid.offset(row, right) + 1);
    ranges.push(grid.around([top, bottom], [left, right]));
  }
  return ranges;
}
