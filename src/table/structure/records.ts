import type { Area } from "../../grid/area";
import { count, type Grid, Kind, type Matrix, range } from "../cells/grid";
import { isLimit, keyOf, type Sense, senseOf } from "../cells/words";

export type Field = { column: number; title: string; sense: Sense };

/** A list with a row for each route: the columns that name its two ends, and the others. */
export type Records = { grid: Grid; rows: number[]; ends: [Field, Field]; fields: Field[] };

/** So many rows show what a column holds. */
const SAMPLE = 5000;
const WIDEST_LIST = 40;

/** The route list that a block of numbers is part of, if any. */
export function recordsAround(panel: Matrix): Records | null {
  const { grid } = panel;
  const starts = panel.columns.filter((column, at) => panel.columns[at - 1] !== column - 1);
  for (const start of starts.slice(0, WIDEST_LIST)) {
    const top = panel.rows.find((row) => grid.isFigure(row, start)) ?? 0;
    const records = recordsAt(grid, top, start);
    if (records) return records;
  }
  return null;
}

export function areaOfRecords({ grid, rows, ends, fields }: Records): Area {
  return grid.around(
    rows,
    [...ends, ...fields].map(({ column }) => column),
  );
}

function recordsAt(grid: Grid, firstNumber: number, start: number): Records | null {
  let top = firstNumber;
  const isRecord = (row: number): boolean =>
    grid.kind(row, start) !== Kind.Text &&
    grid.isWord(row, start - 1) &&
    !grid.isBlank(row, start - 2);
  while (isRecord(top - 1)) top--;
  const header = [top - 1, top - 2].find((row) => !grid.isBlank(row, start));
  const isInList = (column: number): boolean => !grid.isBlank(header ?? top, column);
  let [left, right] = [start, start];
  while (isInList(left - 1) && start - left < WIDEST_LIST) left--;
  while (isInList(right + 1) && right - start < WIDEST_LIST) right++;
  const fields = range(left, right + 1).map((column) => {
    const title = header === undefined ? "" : grid.word(header, column);
    return { column, title, sense: senseOf(title) };
  });
  if (fields.length < 3) return null;
  const rows = rowsFrom(grid, top, fields);
  const ends = endsOf(grid, rows.slice(0, SAMPLE), fields);
  if (!ends) return null;
  const routes = rows.filter((row) => !isFooter(grid, row, ends));
  if (routes.length === 0) return null;
  return { grid, rows: routes, ends, fields: fields.filter((field) => !ends.includes(field)) };
}

/** The list runs on over a blank row, unless what follows has another shape. */
function rowsFrom(grid: Grid, top: number, fields: Field[]): number[] {
  const rows: number[] = [];
  const words = fields.filter(({ column }) => grid.kind(top, column) === Kind.Text);
  const figures = fields.filter(({ column }) => grid.isFigure(top, column));
  for (let row = top, gap = 0; row < grid.rows && gap < 3; row++) {
    if (fields.every(({ column }) => grid.isBlank(row, column))) {
      gap++;
      continue;
    }
    const isAlike =
      !words.some(({ column }) => grid.isFigure(row, column)) &&
      figures.some(
        ({ column }) => grid.isFigure(row, column) || grid.kind(row, column) === Kind.Mark,
      );
    const isHeader = (): boolean =>
      fields.some(
        ({ column }) =>
          senseOf(grid.word(row, column)).pure && isLimit(senseOf(grid.word(row, column)).role),
      );
    if (!isAlike && (gap > 0 || isHeader())) break;
    rows.push(row);
    gap = 0;
  }
  return rows;
}

/** A row of totals, or a note, names no route. */
function isFooter(grid: Grid, row: number, ends: Field[]): boolean {
  const [first, second] = ends.map(({ column }) => grid.text(row, column));
  if (first !== "" && second !== "") return false;
  const { role, pure, words } = senseOf(first || second);
  const isAlone = range(0, 3).every((step) =>
    grid.isBlank(row, Math.max(...ends.map(({ column }) => column)) + step),
  );
  return (
    (first === "" && second === "") || (pure && (role === "cost" || words.has("total"))) || isAlone
  );
}

function endsOf(grid: Grid, rows: number[], fields: Field[]): [Field, Field] | null {
  const holdsNames = ({ column }: Field): boolean =>
    count(rows, (row) => grid.isWord(row, column)) >
    count(rows, (row) => grid.isFigure(row, column));
  const variety = ({ column }: Field): number =>
    new Set(rows.map((row) => keyOf(grid.text(row, column))).filter(Boolean)).size;
  const headed = (word: "from" | "to"): Field[] =>
    fields
      .filter(
        ({ sense }) => sense.words.has(word) && sense.pure && ["none", "id"].includes(sense.role),
      )
      .sort((a, b) => Number(holdsNames(b)) - Number(holdsNames(a)));
  const [from] = headed("from").filter((field) => !field.sense.words.has("to"));
  const [to] = headed("to").filter((field) => !field.sense.words.has("from"));
  const hasCost = fields.some(({ sense }) => sense.role === "cost");
  if (
    from &&
    to &&
    (hasCost || (holdsNames(from) && holdsNames(to) && variety(from) < rows.length))
  ) {
    return [from, to];
  }
  // Without such headings, only a list of routes repeats the names in two columns.
  const isFull = ({ column }: Field): boolean =>
    2 * count(rows, (row) => !grid.isBlank(row, column)) > rows.length;
  const repeating = fields.filter(
    (field) =>
      (holdsNames(field) ||
        (hasCost &&
          field.sense.pure &&
          field.sense.role === "none" &&
          !field.sense.words.has("plan"))) &&
      isFull(field) &&
      variety(field) > 1 &&
      variety(field) < count(rows, (row) => !grid.isBlank(row, field.column)) &&
      rows.some(
        (row) => grid.kind(row, field.column) !== Kind.Mark && !grid.isBlank(row, field.column),
      ),
  );
  const crosses = (first: Field, second: Field): boolean => {
    const pairs = new Set(
      rows.map((row) => `${grid.text(row, first.column)}\n${grid.text(row, second.column)}`),
    );
    return pairs.size > Math.max(variety(first), variety(second));
  };
  const [first, ...others] = repeating;
  const second = others.find((other) => crosses(first, other));
  if (!second) return null;
  return first === to || second === from ? [second, first] : [first, second];
}
