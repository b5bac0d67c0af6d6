import { type Area, cellArea } from "../../../grid/area";
import type { PageSetup, Sheet } from "../../../report/sheet";
import { FONT } from "../../../report/styles";
import { rangeOn } from "../request";
import { linkStrokes, numberFormatStrokes, valueStrokes } from "./cells";
import { chartStroke } from "./chart";
import { CALL_BYTES, OBJECT_BYTES, type Stroke } from "./stroke";
import { styleStrokes } from "./styles";

/** A height of 0 pages means as many as it takes. */
const ZOOM = {
  page: { horizontalFitToPages: 1, verticalFitToPages: 1 },
  width: { horizontalFitToPages: 1, verticalFitToPages: 0 },
  none: { scale: 100 },
};

/** In points. */
const MARGINS = { leftMargin: 36, rightMargin: 36, topMargin: 43.2, bottomMargin: 43.2 };

const MAX_PAGE_BREAKS = 1026;

/**
 * The order matters: a link resets its cell's value and style, a formula stays text in a cell
 * that has a text format already, and a chart is placed by the final widths and heights.
 */
export function sheetStrokes(sheet: Sheet): Stroke[] {
  return [
    ...linkStrokes(sheet.rows),
    ...valueStrokes(sheet.rows),
    ...numberFormatStrokes(sheet.numberFormats),
    ...sheet.merges.map((area) => onRange(area, (range) => range.merge())),
    fontStroke(sheet),
    ...styleStrokes(sheet.styles),
    ...sizeStrokes(sheet),
    ...pageStrokes(sheet.page),
    ...sheet.charts.map(chartStroke),
  ];
}

function onRange(area: Area, change: (range: Excel.Range) => void): Stroke {
  return {
    bytes: OBJECT_BYTES * 3 + CALL_BYTES,
    draw: (sheet) => change(rangeOn(sheet, area)),
  };
}

function fontStroke({ rows }: Sheet): Stroke {
  const columns = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  return onRange({ row: 0, column: 0, rows: Math.max(rows.length, 1), columns }, ({ format }) => {
    format.font.name = FONT.name;
    format.font.size = FONT.size;
  });
}

function sizeStrokes({ columnWidths, rowHeights }: Sheet): Stroke[] {
  const heights = Object.entries(rowHeights).map(([row, height]) => [Number(row), height] as const);
  return [
    ...runs(columnWidths.entries()).map(({ start, length, size }) =>
      onRange({ ...cellArea(0, start), columns: length }, ({ format }) => {
        format.columnWidth = points(size);
      }),
    ),
    ...runs(heights).map(({ start, length, size }) =>
      onRange({ ...cellArea(start, 0), rows: length }, ({ format }) => {
        format.rowHeight = size;
      }),
    ),
  ];
}

/** A column takes 7 pixels a character and 5 of padding, and a pixel is ¾ of a point. */
function points(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

type Run = { start: number; length: number; size: number };

/** Neighbouring rows or columns of one size. */
function runs(sizes: Iterable<readonly [index: number, size: number]>): Run[] {
  const found: Run[] = [];
  for (const [start, size] of sizes) {
    const last = found.at(-1);
    if (last?.size === size && last.start + last.length === start) last.length++;
    else found.push({ start, length: 1, size });
  }
  return found;
}

function pageStrokes({ orientation, fit, scale, breaks }: PageSetup): Stroke[] {
  const layout: Stroke = {
    bytes: OBJECT_BYTES * 2 + CALL_BYTES * 8,
    draw: (sheet) => {
      sheet.showGridlines = false;
      sheet.pageLayout.orientation = orientation === "portrait" ? "Portrait" : "Landscape";
      sheet.pageLayout.zoom = scale === undefined ? ZOOM[fit] : { scale };
      Object.assign(sheet.pageLayout, MARGINS);
    },
  };
  const pageBreaks = breaks.slice(0, MAX_PAGE_BREAKS).map((row) => ({
    bytes: OBJECT_BYTES * 3,
    draw: (sheet: Excel.Worksheet): void => void sheet.horizontalPageBreaks.add(`A${row + 1}`),
  }));
  return [layout, ...pageBreaks];
}
