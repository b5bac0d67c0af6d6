import { type Area, cellArea, intersect, SHEET_COLUMNS, SHEET_ROWS } from "../../grid/area";
import type { MemorySheet } from "../../workbook/memory-sheet";

export type Spot = { row: number; column: number };

export type Direction = { down: number; across: number };

export type Cursor = {
  /** All on one sheet, which they name. The last one holds the two spots. */
  areas: Area[];
  /** Where typing goes. */
  active: Spot;
  /** The corner that moves when the selection is extended. */
  end: Spot;
  /** What is scrolled into view. */
  shown?: Spot;
  /** It goes to the top of the view, as what matters stands below it. */
  atTop?: boolean;
};

export function cursorOn(areas: Area[]): Cursor {
  const { row, column, rows, columns } = areas[areas.length - 1];
  const active = { row, column };
  const end = { row: row + rows - 1, column: column + columns - 1 };
  return { areas, active, end, shown: active };
}

/** Selects from one spot to another, after the areas that stay selected. */
export function cursorBetween(sheet: MemorySheet, from: Spot, to: Spot, kept: Area[] = []): Cursor {
  const active = tileAt(sheet, from);
  let area = hull(active, tileAt(sheet, to));
  for (let cut = cutMerge(sheet, area); cut; cut = cutMerge(sheet, area)) area = hull(area, cut);
  return {
    areas: [...kept, { ...area, sheet: sheet.name }],
    active: { row: active.row, column: active.column },
    end: to,
    shown: to,
  };
}

/** The cell at a spot, or the merged cells around it. A chart counts as one merged cell. */
export function tileAt(sheet: MemorySheet, { row, column }: Spot): Area {
  const cell = cellArea(row, column);
  return mergedAreas(sheet).find((merge) => intersect(merge, cell)) ?? cell;
}

export function mergedAreas({ merges, written }: MemorySheet): Area[] {
  return written?.charts.length ? [...merges, ...written.charts.map(({ place }) => place)] : merges;
}

export function contains(outer: Area, inner: Area): boolean {
  const shared = intersect(inner, outer);
  return shared?.rows === inner.rows && shared.columns === inner.columns;
}

/** The spot that many cells past the edge of the tile at `from`, or at the edge of the sheet. */
export function step(sheet: MemorySheet, from: Spot, { down, across }: Direction): Spot {
  const tile = tileAt(sheet, from);
  const row = down === 0 ? from.row : tile.row + down + (down > 0 ? tile.rows - 1 : 0);
  const column =
    across === 0 ? from.column : tile.column + across + (across > 0 ? tile.columns - 1 : 0);
  return {
    row: Math.max(0, Math.min(row, SHEET_ROWS - 1)),
    column: Math.max(0, Math.min(column, SHEET_COLUMNS - 1)),
  };
}

/** As Ctrl with an arrow key in Excel: to the end of this run of values, or the start of the next. */
export function leap(sheet: MemorySheet, from: Spot, { down, across }: Direction): Spot {
  const { rows, columns } = sheet.size();
  const next = ({ row, column }: Spot): Spot => ({ row: row + down, column: column + across });
  const filled = ({ row, column }: Spot): boolean => sheet.values.get(row, column) !== undefined;
  const inReach = ({ row, column }: Spot): boolean =>
    Math.min(row, column) >= 0 && (down <= 0 || row < rows) && (across <= 0 || column < columns);
  const inRun = filled(from) && filled(next(from));
  let spot = from;
  while (inReach(next(spot)) && (!inRun || filled(next(spot)))) {
    spot = next(spot);
    if (!inRun && filled(spot)) break;
  }
  return spot;
}

function cutMerge(sheet: MemorySheet, area: Area): Area | undefined {
  return mergedAreas(sheet).find((merge) => intersect(merge, area) && !contains(area, merge));
}

function hull(one: Area, other: Area): Area {
  const row = Math.min(one.row, other.row);
  const column = Math.min(one.column, other.column);
  return {
    row,
    column,
    rows: Math.max(one.row + one.rows, other.row + other.rows) - row,
    columns: Math.max(one.column + one.columns, other.column + other.columns) - column,
  };
}
