import { type Block, cellCount, type CellValue } from "../../grid/area";
import { MAX_MAGNITUDE } from "../../problem/limits";
import { range } from "../arrays";
import { Grid, type GridData, Kind } from "./grid";
import { type DecimalMark, decimalMarkOf, parseNumberText } from "./number-text";
import { remember } from "./remember";

const MARK =
  /^(?:[-–—−_]+|\+?m|big[- ]?m|x+|[×✗✘/]|\+?∞|inf|infinity|unendlich|n\.? ?\/? ?a\.?|none|no|nein|closed|blocked|forbidden|prohibited|impossible|no route|not (?:allowed|possible|available)|gesperrt|verboten|unzulässig|nicht möglich|entfällt)$/i;
const SIGN = /^'?(?:[<>]=?|=[<>=]?|[≤≥≦≧⩽⩾])$/;
const ERROR = /^#(?:[\p{L}_/]+0?[!?]|N\/A|NV|GETTING_DATA|#+)$/iu;

/** Parts of a selection may share a grid if that leaves it no emptier than this. */
const MOST_PADDING = 100_000;

export function isErrorText(text: string): boolean {
  return ERROR.test(text);
}

/** One grid for each sheet, in which the blocks lie as they do there. */
export function classifyAll(blocks: Block[], locale?: string): Grid[] {
  const sheets = [...new Set(blocks.map(({ area }) => area.sheet))];
  return sheets.flatMap((sheet) => {
    const parts = blocks.filter(({ area }) => area.sheet === sheet);
    const joined = parts.length > 1 ? join(parts) : null;
    return joined ? [classifyCells(joined, locale)] : parts.map((part) => classify(part, locale));
  });
}

export function classify(block: Block, locale?: string): Grid {
  const { sheet, row, column, rows, columns } = block.area;
  const lines = {
    sheetRows: range(row, row + rows),
    sheetColumns: range(column, column + columns),
  };
  return classifyCells({ sheet, ...lines, cells: block.cells }, locale);
}

type Cells = Pick<GridData, "sheet" | "sheetRows" | "sheetColumns" | "cells">;

function join(parts: Block[]): Cells | null {
  const union = (lines: number[]): number[] => [...new Set(lines)].sort((a, b) => a - b);
  const areas = parts.map(({ area }) => area);
  const sheetRows = union(areas.flatMap(({ row, rows }) => range(row, row + rows)));
  const sheetColumns = union(areas.flatMap((at) => range(at.column, at.column + at.columns)));
  const given = areas.reduce((sum, area) => sum + cellCount(area), 0);
  if (sheetRows.length * sheetColumns.length > 2 * given + MOST_PADDING) return null;
  const cells = sheetRows.map(() => new Array<CellValue>(sheetColumns.length).fill(null));
  for (const part of parts) {
    const [top, left] = [sheetRows.indexOf(part.area.row), sheetColumns.indexOf(part.area.column)];
    part.cells.forEach((line, row) =>
      line.forEach((value, column) => (cells[top + row][left + column] = value)),
    );
  }
  return { sheet: areas[0].sheet, sheetRows, sheetColumns, cells };
}

function classifyCells(source: Cells, locale: string | undefined): Grid {
  const width = source.sheetColumns.length;
  const kinds = new Uint8Array(source.sheetRows.length * width);
  const typed = new TypedNumbers(kinds);
  for (let row = 0; row < source.sheetRows.length; row++) {
    const line = source.cells[row] ?? [];
    for (let column = 0, offset = row * width; column < width; column++, offset++) {
      const value = line[column];
      if (typeof value === "number") kinds[offset] = numberKind(value);
      else if (typeof value === "string") kinds[offset] = typed.take(value, offset);
      else if (value != null) kinds[offset] = Kind.Text;
    }
  }
  const decimalMark = typed.settle(decimalMarkOf(locale));
  const grid = new Grid({ ...source, kinds, typed: typed.values, decimalMark });
  if (zerosAreBlanks(grid)) softenZeros(grid);
  return grid;
}

function numberKind(value: number): Kind {
  return Math.abs(value) <= MAX_MAGNITUDE ? Kind.Number : Kind.Broken;
}

const wordKind = remember((text: string): Kind => {
  if (text === "") return Kind.Blank;
  if (MARK.test(text)) return Kind.Mark;
  if (SIGN.test(text)) return Kind.Sign;
  return ERROR.test(text) ? Kind.Broken : Kind.Text;
});

/** Collects numbers typed as text, and settles those that read two ways once all are seen. */
class TypedNumbers {
  values?: Float64Array;
  private readonly seen = new Set<DecimalMark>();
  private readonly open: { offset: number; ".": number; ",": number }[] = [];

  constructor(private readonly kinds: Uint8Array) {}

  take(text: string, offset: number): Kind {
    const number = /[\d０-９]/.test(text) ? parseNumberText(text) : null;
    if (!number) return wordKind(text.trim());
    const { ".": point, ",": comma } = number;
    if (point === null || comma === null) this.seen.add(point === null ? "," : ".");
    else if (point !== comma) this.open.push({ offset, ".": point, ",": comma });
    this.values ??= new Float64Array(this.kinds.length);
    this.values[offset] = point ?? comma ?? NaN;
    return numberKind(this.values[offset]);
  }

  /** The locale decides, or else the other cells. Where they disagree, nothing does. */
  settle(local: DecimalMark | undefined): DecimalMark {
    const mark = local ?? (this.seen.has(",") ? "," : ".");
    const disputed = this.seen.has(mark === "." ? "," : ".") && !(local && this.seen.has(local));
    for (const number of this.open) {
      if (disputed) this.kinds[number.offset] = Kind.Broken;
      else if (this.values) this.values[number.offset] = number[mark];
    }
    return mark;
  }
}

/** Nothing is blank, yet a heading or a spacer is padded with zeros. */
function zerosAreBlanks(grid: Grid): boolean {
  const { kinds } = grid.data;
  if (kinds.includes(Kind.Blank)) return false;
  const hasPadding = (view: Grid): boolean =>
    range(0, view.rows).some((row) => isPadded(view, row));
  if (kinds.includes(Kind.Text)) return hasPadding(grid) || hasPadding(grid.flip);
  // Among bare numbers, one line of zeros may be a dummy with nothing to ship.
  return Math.min(grid.rows, grid.columns) > 3 && hasPadding(grid) && hasPadding(grid.flip);
}

function isPadded(grid: Grid, row: number): boolean {
  let zeros = 0;
  let wordAfterZero = false;
  for (let column = 0; column < grid.columns; column++) {
    if (grid.value(row, column) === 0) zeros++;
    else if (grid.isFigure(row, column)) return false;
    else wordAfterZero ||= zeros > 0 && grid.kind(row, column) === Kind.Text;
  }
  const isTitle = row === 0 && !grid.flipped && zeros > 0 && grid.kind(0, 0) === Kind.Text;
  return wordAfterZero || isTitle || zeros === grid.columns;
}

function softenZeros(grid: Grid): void {
  for (let row = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++) {
      if (grid.value(row, column) === 0) grid.data.kinds[grid.offset(row, column)] = Kind.Zero;
    }
  }
}
