import type { Area } from "../../grid/area";
import { count, range } from "../arrays";
import { flipMatrix, type Grid, Kind, type Matrix } from "../cells/grid";
import { isLimit, keyOf, senseOf } from "../cells/words";
import { refusal } from "../objection";
import { titlesOf } from "./titles";

/**
 * The ways to see a hand-picked range as a matrix, most literal first: less its labels, less blank
 * lines, and less margins such as "Total". Blank cells count, as they may be part of it.
 */
export function matricesIn(grid: Grid): Matrix[] {
  const whole = { grid, rows: range(0, grid.rows), columns: range(0, grid.columns) };
  const body = bothWays(whole, withoutHeaders);
  const filled = bothWays(body, withoutBlankRows);
  const found = [body, filled, bothWays(filled, withoutMargins)];
  const isCornerFree = !grid.isFigure(0, 0) || grid.number(0, 0) === 0;
  if (isCornerFree && body.rows[0] === 0 && body.columns[0] === 0) {
    found.push({ grid, rows: whole.rows.slice(1), columns: whole.columns.slice(1) });
  }
  return found.filter(({ rows, columns }) => rows.length > 0 && columns.length > 0);
}

function bothWays(matrix: Matrix, change: (matrix: Matrix) => Matrix): Matrix {
  return { ...change(matrix), columns: change(flipMatrix(matrix)).rows };
}

function withoutHeaders(matrix: Matrix): Matrix {
  const { grid, rows, columns } = matrix;
  let start = 0;
  for (const row of rows) {
    if (columns.some((column) => grid.isFigure(row, column))) break;
    const texts = columns.filter((column) => grid.kind(row, column) === Kind.Text);
    // A label before an empty row is no header: there is one like it on the next row.
    const isLabel = texts.length === 1 && start > 0 && grid.isWord(start - 1, texts[0] + 1);
    if (isLabel) break;
    if (texts.length > 0) start = row + 1;
  }
  return { ...matrix, rows: rows.slice(start) };
}

function withoutBlankRows(matrix: Matrix): Matrix {
  const { grid } = matrix;
  const columns = range(0, grid.columns);
  const holds = (row: number, column: number): boolean =>
    !grid.isBlank(row, column) && grid.kind(row, column) !== Kind.Sign;
  return {
    ...matrix,
    rows: matrix.rows.filter((row) => columns.some((column) => holds(row, column))),
  };
}

function withoutMargins(matrix: Matrix): Matrix {
  const isMargin = titlesOf(matrix)
    .map(senseOf)
    .map(
      ({ role, pure }) => pure && (isLimit(role) || ["total", "derived", "cost"].includes(role)),
    );
  if (count(isMargin, Boolean) === isMargin.length) return matrix;
  return { ...matrix, rows: matrix.rows.filter((_, at) => !isMargin[at]) };
}

/**
 * Where each wanted name stands among the given ones. Null if they have no name in common, or are
 * in the same order already.
 * @param at The cells to blame if only some of the names match.
 */
export function orderByName(given: string[], wanted: string[], at: Area): number[] | null {
  const positions = new Map(given.map((name, position) => [keyOf(name), position]));
  const order = wanted.map((name) => positions.get(keyOf(name)) ?? -1);
  const isInOrder = wanted.every((name, position) => keyOf(name) === keyOf(given[position]));
  if (isInOrder || order.every((position) => position < 0)) return null;
  const seen = new Set<number>([-1]);
  const missing = order.findIndex((position) => seen.size === seen.add(position).size);
  if (missing >= 0) throw refusal(at, { code: "not-listed", place: wanted[missing] });
  return order;
}
