import { Kind, type Matrix } from "../cells/grid";
import { inSeries } from "../cells/words";
import { type Axis, type Frame, frameOf, type Line } from "./frame";
import { isClose, sum } from "./strip";

/** How well a corner shows that its row and column are the margins. */
enum Evidence {
  None,
  Slight,
  Fair,
  Plain,
}

/** A corner that matches a sum counts if the odds against a coincidence are about this long. */
const LONG_ODDS = 500;

export type Guess = { frame: Frame; sure: boolean };

/** Where words don't name both margins, the corner in which they meet does: blank, or a total. */
export function guessFrames(rows: Axis, columns: Axis): Guess[] {
  if (rows.lines.length < 2 || columns.lines.length < 2) return [];
  const corners = edgesOf(rows).flatMap((row) =>
    edgesOf(columns).map((column) => ({
      row,
      column,
      evidence: weigh(rows, columns, row, column),
    })),
  );
  const best = Math.max(Evidence.Slight, ...corners.map(({ evidence }) => evidence));
  return corners
    .filter(({ evidence }) => evidence === best)
    .flatMap(({ row, column }) => frameOf(withMargin(rows, row), withMargin(columns, column)) ?? [])
    .map((frame) => ({ frame, sure: best > Evidence.Slight }));
}

function edgesOf({ lines, margins, main }: Axis): Line[] {
  if (main) return [main];
  const open = lines.filter((line) => !margins.has(line));
  const ends = [open.slice(-2).reverse(), open.slice(0, 2)];
  return ends
    .filter(([edge, inner]) => inner && !inSeries(edge.title, inner.title))
    .map(([edge]) => edge);
}

function withMargin(axis: Axis, main: Line): Axis {
  return { ...axis, margins: new Set([...axis.margins, main]), main };
}

function weigh(rows: Axis, columns: Axis, row: Line, column: Line): Evidence {
  const { grid } = rows.panel;
  const inner = ({ lines, margins }: Axis, edge: Line): number[] =>
    lines.filter((line) => line !== edge && !margins.has(line)).map((line) => line.row);
  const core = { grid, rows: inner(rows, row), columns: inner(columns, column) };
  const down = core.rows.map((line) => grid.number(line, column.row));
  const across = core.columns.map((line) => grid.number(row.row, line));
  const totals = [sum(down), sum(across)];
  if (totals.includes(0)) return Evidence.None;

  const unnamed = [...(columns.main ? [] : [down]), ...(rows.main ? [] : [across])];
  const standsOut = (): boolean => unnamed.every((values) => differsFromCosts(values, core));
  const isBalanced = isClose(totals[0], totals[1]);
  const isBare = row.title === "" && column.title === "";
  const corner = grid.number(row.row, column.row);
  const kind = grid.kind(row.row, column.row);
  if (kind === Kind.Broken) return Evidence.None;
  if (kind !== Kind.Number && kind !== Kind.Zero) {
    const isClear = kind !== Kind.Mark && isBare;
    return isClear || isBalanced || standsOut() ? Evidence.Plain : Evidence.Slight;
  }
  if (corner === 0) {
    if (hasZeroDiagonal(rows.panel)) return Evidence.None;
    if (isBalanced || ((isBare || kind === Kind.Zero) && standsOut())) return Evidence.Fair;
    const isLast = row === rows.lines.at(-1) && column === columns.lines.at(-1);
    return isBare && isLast ? Evidence.Fair : Evidence.Slight;
  }
  const matches = totals.filter((total) => isClose(total, corner)).length;
  if (matches === 0) return Evidence.None;
  // "Supply" makes a sum in its own column likely anyway, as in 20, 30, 50.
  const isNamedSum =
    matches === 1 && isClose(corner, totals[columns.main ? 0 : 1]) && unnamed.length < 2;
  const isRare = !isNamedSum && (corner ** matches >= LONG_ODDS || (isBare && matches === 2));
  if (isRare || standsOut()) return Evidence.Fair;
  return matches === 2 ? Evidence.Slight : Evidence.None;
}

/** Quantities seldom have the same size as the costs. */
function differsFromCosts(quantities: number[], { grid, rows, columns }: Matrix): boolean {
  const sample = rows
    .slice(0, 20)
    .flatMap((row) => columns.slice(0, 20).map((at) => grid.number(row, at)));
  const ratio = median(quantities) / median(sample);
  return ratio >= 3 || ratio <= 1 / 3;
}

function median(values: number[]): number {
  const sizes = values.filter(Boolean).map(Math.abs);
  return sizes.sort((a, b) => a - b)[sizes.length >> 1];
}

/** A table of distances between the same places. */
function hasZeroDiagonal({ grid, rows, columns }: Matrix): boolean {
  const isSquare = rows.length === columns.length && rows.length > 2;
  return isSquare && rows.every((row, at) => grid.number(row, columns[at]) === 0);
}
