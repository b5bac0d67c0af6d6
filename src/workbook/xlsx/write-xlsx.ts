import {
  type Cell,
  type CellStyle as FileStyle,
  type SheetChart,
  type WriteSheet,
  writeXlsx as writeWithLibrary,
} from "hucre/xlsx";
import { fullAddress } from "../../grid/address";
import type { Area } from "../../grid/area";
import type { Chart, Sheet } from "../../report/sheet";
import { FONT } from "../../report/styles";
import type { CellStyle } from "../cell-styles";
import { type MemoryCell, type MemorySheet, WHOLE_SHEET } from "../memory-sheet";
import { escapeText } from "./cell-text";
import { Package, type PackedPart } from "./package";
import { COLUMN_PADDING } from "./read-sheet";
import { isLarge, writeLarge } from "./write-large";

/** In inches. */
const MARGINS = { left: 0.5, right: 0.5, top: 0.6, bottom: 0.6, header: 0.3, footer: 0.3 };

const GRID_LINE_COLOR = "E0E0E0";
const NO_TICKS = { majorTickMark: "none", minorTickMark: "none" } as const;

/** A new workbook. Text stands in the cells themselves, so each sheet can move to another file. */
export async function writeXlsx(
  sheets: readonly MemorySheet[],
  active: number,
): Promise<Uint8Array> {
  const large = sheets.filter(isLarge);
  const bytes = await writeWithLibrary({
    sheets: sheets.map((sheet) => ({
      name: sheet.name,
      hidden: sheet.hidden,
      ...(!large.includes(sheet) && fileSheet(sheet)),
    })),
    activeSheet: active,
    defaultFont: FONT,
    stringMode: "inline",
  });
  const archive = await Package.open(bytes);
  const parts = new Map<string, string | PackedPart>();
  for (const sheet of large) {
    parts.set(`xl/worksheets/sheet${sheets.indexOf(sheet) + 1}.xml`, await writeLarge(sheet));
  }
  for (const path of archive.paths().filter((path) => /charts\/chart\d+\.xml$/.test(path))) {
    parts.set(path, withLightGridLines(await archive.text(path)));
  }
  return archive.withParts(parts);
}

/** The library has no setting for their colour, which is black otherwise. */
function withLightGridLines(chart: string): string {
  const fill = `<a:solidFill><a:srgbClr val="${GRID_LINE_COLOR}"/></a:solidFill>`;
  const lines = `<c:majorGridlines><c:spPr><a:ln>${fill}</a:ln></c:spPr></c:majorGridlines>`;
  return chart.replace("<c:majorGridlines/>", lines);
}

function fileSheet(sheet: MemorySheet): Partial<WriteSheet> {
  return {
    ...fileCells(sheet),
    columns: Array.from(sheet.columnWidths, (width: number | undefined) =>
      width === undefined ? {} : { width: Math.round((width + COLUMN_PADDING) * 256) / 256 },
    ),
    merges: sheet.merges.map(({ row, column, rows, columns }) => ({
      startRow: row,
      startCol: column,
      endRow: row + rows - 1,
      endCol: column + columns - 1,
    })),
    rowDefs: new Map(
      Object.entries(sheet.rowHeights).map(([row, height]) => [Number(row), { height }]),
    ),
    view: { showGridLines: !sheet.written && !sheet.isOwn },
    ...(sheet.written && layout(sheet.written)),
  };
}

/** Plain numbers go into `rows`, which costs the library far less than an entry in `cells`. */
function fileCells(sheet: MemorySheet): Pick<WriteSheet, "rows" | "cells"> {
  const rows: (number | null)[][] = [];
  const cells = new Map<string, Partial<Cell>>();
  const styleOf = styleCache();
  const add = (row: number, column: number): void => {
    const cell = sheet.cell(row, column);
    const style = styleOf(cell);
    if (!style && !cell.formula && typeof cell.value === "number") {
      while (rows.length <= row) rows.push([]);
      rows[row][column] = cell.value;
    } else if (style || cell.value !== null || cell.formula) {
      cells.set(`${row},${column}`, { style, ...content(cell, sheet.written !== undefined) });
    }
  };
  sheet.styles.forEach(WHOLE_SHEET, (_, row, column) => add(row, column));
  sheet.values.forEach(WHOLE_SHEET, (_, row, column) => {
    if (!sheet.styles.get(row, column)) add(row, column);
  });
  return { rows, cells };
}

function content({ value, formula, link }: MemoryCell, errorsAreText: boolean): Partial<Cell> {
  const stored = typeof value === "string" ? escapeText(value) : value;
  if (formula !== undefined) return { formula: escapeText(formula), formulaResult: stored ?? "" };
  if (typeof stored !== "string") return { value: stored };
  // As plain text, the library would turn "#N/A" into an error and lose spaces at either end.
  const delicate = /^\s|\s$/.test(stored) || (errorsAreText && stored.startsWith("#"));
  return {
    ...(delicate ? { richText: [{ text: stored }] } : { value: stored }),
    ...(link && { hyperlink: { target: "", location: fullAddress(link) } }),
  };
}

function styleCache(): (cell: MemoryCell) => FileStyle | undefined {
  const known = new Map<CellStyle | undefined, Map<string, FileStyle>>();
  return ({ style, format }: MemoryCell): FileStyle | undefined => {
    if (!style && format === "General") return undefined;
    const byFormat = known.get(style) ?? new Map<string, FileStyle>();
    const found = byFormat.get(format) ?? fileStyle(style ?? {}, format);
    known.set(style, byFormat.set(format, found));
    return found;
  };
}

function fileStyle(style: CellStyle, format: string): FileStyle {
  const { size = FONT.size, bold, italic, underline, color, fill, align, verticalAlign } = style;
  const edges = Object.entries(style.borders ?? {}).map(([edge, border]) => [
    edge,
    { style: border.line, color: { rgb: hex(border.color) } },
  ]);
  return {
    font: { ...FONT, size, bold, italic, underline, ...(color && { color: { rgb: hex(color) } }) },
    alignment: { horizontal: align, vertical: verticalAlign, wrapText: style.wrap },
    border: Object.fromEntries(edges),
    ...(fill && { fill: { type: "pattern", pattern: "solid", fgColor: { rgb: hex(fill) } } }),
    ...(format !== "General" && { numFmt: format }),
  };
}

function layout({ name, page, charts }: Sheet): Partial<WriteSheet> {
  return {
    pageSetup: {
      orientation: page.orientation,
      margins: MARGINS,
      scale: page.scale,
      fitToPage: page.scale === undefined && page.fit !== "none",
      fitToWidth: 1,
      fitToHeight: page.fit === "page" ? 1 : 0,
    },
    rowBreaks: page.breaks.filter((row) => row > 0).map((row) => row - 1),
    charts: charts.map((chart) => fileChart(chart, name)),
  };
}

function fileChart({ kind, title, categories, series, place }: Chart, sheet: string): SheetChart {
  const reference = (area: Area): string =>
    fullAddress({ ...area, sheet }).replace(/[^!]*$/, (cells) =>
      cells.replace(/[A-Z]+|\d+/g, "$$$&"),
    );
  return {
    ...(kind === "line" ? { type: "line" } : { type: "column", barGrouping: "stacked" }),
    title,
    altText: title,
    titleFontSize: 12,
    roundedCorners: false,
    legend: series.length > 1 ? "bottom" : false,
    axes: { x: { ...NO_TICKS, tickLblPos: "low" }, y: { ...NO_TICKS, gridlines: { major: true } } },
    series: series.map(({ name, values, color }) => ({
      name,
      values: reference(values),
      categories: reference(categories),
      color: hex(color),
      ...(kind === "line" && {
        smooth: false,
        marker: { symbol: "circle", size: 6, fill: hex(color), line: hex(color) },
      }),
    })),
    anchor: {
      from: { row: place.row, col: place.column },
      to: { row: place.row + place.rows, col: place.column + place.columns },
    },
  };
}

function hex(color: string): string {
  return color.slice(1).toUpperCase();
}
