import type { Area } from "../../grid/area";
import { STANDARD_HEIGHT } from "../../report/layout/measure";
import type { MemorySheet } from "../../workbook/memory-sheet";
import { STANDARD_WIDTH } from "../session/fit-columns";
import { Axis } from "./axis";

/** A little above Excel's 100 %, which is small beside the pane and under a finger. */
const ZOOM = 1.1;
/** A column that its file hides still counts for the table, so it stays in sight. */
const NARROWEST = 1;

/** The headers' share of the top and of the left, in pixels. */
export const HEADER = { height: 24, width: 44 };

export type Layout = { rows: Axis; columns: Axis; used: { rows: number; columns: number } };

export type Box = { top: number; left: number; width: number; height: number };

export function pixels(points: number): number {
  return (points * ZOOM * 4) / 3;
}

export function layOut(sheet: MemorySheet): Layout {
  const heights: (number | undefined)[] = Object.assign([], sheet.written?.rowHeights);
  const height = (points: number = STANDARD_HEIGHT): number => Math.round(pixels(points));
  // A character of the standard font is 7 pixels wide, and a column has 5 of padding.
  const width = (characters: number = STANDARD_WIDTH): number =>
    Math.round((Math.max(characters, NARROWEST) * 7 + 5) * ZOOM);
  return {
    rows: new Axis(Array.from(heights, height), height()),
    columns: new Axis(Array.from(sheet.columnWidths, width), width()),
    used: sheet.size(),
  };
}

/** Measured from the outer corner of the headers. */
export function boxOf({ rows, columns }: Layout, area: Area): Box {
  return {
    top: HEADER.height + rows.start(area.row),
    left: HEADER.width + columns.start(area.column),
    width: columns.size(area.column, area.columns),
    height: rows.size(area.row, area.rows),
  };
}

export function indexes(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, offset) => first + offset);
}
