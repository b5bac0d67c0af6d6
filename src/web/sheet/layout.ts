import type { Area } from "../../grid/area";
import { STANDARD_HEIGHT } from "../../report/layout/measure";
import type { MemorySheet } from "../../workbook/memory-sheet";
import { STANDARD_WIDTH } from "../session/fit-columns";
import { Axis } from "./axis";

/** In pixels at Excel's 100 %. */
const REPORT_WIDTH = 730;
const ZOOM = { least: 0.9, most: 1.15 };
/** A line that its file hides still counts for the table, so it stays in sight. */
const LEAST = { characters: 1, points: 6 };

/** The headers' share of the top and of the left, in pixels. */
export const HEADER = { height: 24, width: 44 };

export type Layout = { rows: Axis; columns: Axis; used: { rows: number; columns: number } };

export type Box = { top: number; left: number; width: number; height: number };

/** The scale at which a report fills a grid of this width, within what is good to read. */
export function zoomFor(width: number): number {
  const fitting = Math.floor(((width - HEADER.width) / REPORT_WIDTH) * 20) / 20;
  return Math.min(Math.max(fitting, ZOOM.least), ZOOM.most);
}

export function pixels(points: number, zoom: number): number {
  return (points * zoom * 4) / 3;
}

export function layOut(sheet: MemorySheet, zoom: number): Layout {
  const heights: (number | undefined)[] = Object.assign([], sheet.rowHeights);
  const height = (points: number = STANDARD_HEIGHT): number =>
    Math.round(pixels(Math.max(points || 0, LEAST.points), zoom));
  // A character of the standard font is 7 pixels wide, and a column has 5 of padding.
  const width = (characters: number = STANDARD_WIDTH): number =>
    Math.round((Math.max(characters, LEAST.characters) * 7 + 5) * zoom);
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
