import { localAddress } from "../../grid/address";
import type { Area } from "../../grid/area";
import { touches } from "../areas";
import { count, range } from "../arrays";
import { type Grid, Kind } from "../cells/grid";
import { isLimit, keyOf, senseOf } from "../cells/words";
import { objection } from "../objection";
import type { Objection } from "../types";
import type { Strip } from "./strip";

/** Labels down one column, each of them among the names that were looked for. */
export type LabelRun = { grid: Grid; column: number; entries: { row: number; place: number }[] };

/** Tells the cells that already have a meaning. */
export type Taken = (grid: Grid, row: number, column: number) => boolean;

export function takenBy(areas: Area[]): Taken {
  return (grid, row, column) => areas.some((area) => touches(area, grid.at(row, column)));
}

/** How many rows may lie between two labels of one list. */
const MOST_ROWS_BETWEEN = 2;
const WIDEST_LIST = 12;
const MOST_LISTS = 20;

/** Every place where at least half of the names stand one below the other. */
export function labelRuns(grid: Grid, names: string[]): LabelRun[] {
  if (2 * grid.rows < names.length) return [];
  const places = new Map(names.map((name, place) => [keyOf(name), place]));
  const runs: LabelRun[] = [];
  /** For each place, the last run that has it. */
  const lastRun: LabelRun[] = [];
  for (let column = 0; column < grid.columns; column++) {
    let run: LabelRun | undefined;
    for (let row = 0; row < grid.rows; row++) {
      const place = grid.isWord(row, column)
        ? places.get(keyOf(grid.text(row, column)))
        : undefined;
      if (place === undefined) continue;
      if (!run || startsAnew(run, row, lastRun[place] === run)) run = { grid, column, entries: [] };
      if (run.entries.push({ row, place }) === Math.ceil(names.length / 2)) runs.push(run);
      lastRun[place] = run;
    }
  }
  return runs;
}

function startsAnew({ grid, column, entries }: LabelRun, row: number, isRepeat: boolean): boolean {
  const last = entries[entries.length - 1].row;
  if (row === last + 1) return false;
  const between = range(last + 1, row);
  const isHeader = (at: number): boolean =>
    grid.kind(at, column + 1) === Kind.Text && grid.isFigure(row, column + 1);
  const isUnbroken = between.every((at) => grid.isWord(at, column));
  return isRepeat || between.some(isHeader) || (between.length > MOST_ROWS_BETWEEN && !isUnbroken);
}

/** The row of each name, or -1. */
export function rowsOf({ entries }: LabelRun, size: number): number[] {
  const rows = new Array<number>(size).fill(-1);
  for (const { row, place } of entries) if (rows[place] < 0) rows[place] = row;
  return rows;
}

/** A list's column of numbers, with the rows in it that name none of the places looked for. */
export type ListStrip = Strip & { labelColumn: number; strangers: number[] };

/**
 * The columns of numbers beside lists of these names, in the order of the names.
 * @param others Names that may share the list: the places at the other end.
 */
export function findLists(
  grids: Grid[],
  names: string[],
  others: string[],
  taken: Taken,
): ListStrip[] {
  const known = new Set([...names, ...others].map(keyOf));
  return grids
    .flatMap((grid) => [grid, grid.flip])
    .flatMap((grid) => labelRuns(grid, names))
    .filter(({ grid, column, entries }) => !taken(grid, entries[0].row, column))
    .slice(0, MOST_LISTS)
    .flatMap((run) =>
      numberColumns(run, taken).map((column) => listStrip(run, column, names, known)),
    );
}

function numberColumns({ grid, column, entries }: LabelRun, taken: Taken): number[] {
  const found: number[] = [];
  for (let next = column + 1, skipped = 0; next <= column + WIDEST_LIST && skipped < 3; next++) {
    const has = (kind: Kind): boolean => entries.some(({ row }) => grid.kind(row, next) === kind);
    if (entries.some(({ row }) => taken(grid, row, next))) break;
    if (has(Kind.Number) || has(Kind.Broken)) {
      found.push(next);
      skipped = 0;
    } else if (has(Kind.Text) && (found.length > 0 || grid.isBlank(entries[0].row, next - 1)))
      break;
    else if (!has(Kind.Sign)) skipped++;
  }
  return found;
}

function listStrip(run: LabelRun, column: number, names: string[], known: Set<string>): ListStrip {
  const { grid, entries } = run;
  let [top, bottom] = [entries[0].row, entries[entries.length - 1].row];
  const isEntry = (row: number): boolean =>
    grid.isWord(row, run.column) && grid.isFigure(row, column);
  while (isEntry(top - 1)) top--;
  while (isEntry(bottom + 1)) bottom++;
  const strangers = range(top, bottom + 1).filter((row) => {
    const label = grid.word(row, run.column);
    if (!isEntry(row) || known.has(keyOf(label))) return false;
    const { pure, role } = senseOf(label);
    return !(pure && (role === "total" || isLimit(role)));
  });
  const rows = rowsOf(run, names.length);
  const title = listTitle(run, top, column);
  const signAt = [column - 1, column + 1].find((at) => grid.kind(top, at) === Kind.Sign);
  return {
    grid,
    column,
    rows,
    title,
    role: senseOf(title).role,
    sign:
      signAt === undefined ? undefined : { text: grid.text(top, signAt), beyond: signAt < column },
    flaw: flawOf(run, column, names, rows),
    labelColumn: run.column,
    strangers,
  };
}

/** The column's heading or, if that says nothing, a "Supply" above the list or beside its labels. */
function listTitle({ grid, column, entries }: LabelRun, top: number, numbers: number): string {
  const heading = grid.word(top - 1, numbers) || grid.word(top - 2, numbers);
  const isOnlyColumn = count(range(column + 1, numbers + 2), (at) => grid.isFigure(top, at)) === 1;
  if (senseOf(heading).role !== "none" || !isOnlyColumn) return heading;
  const { row } = entries[0];
  const near = [grid.word(row, numbers - 1), grid.word(row, column - 1)];
  const above = [1, 2].map((distance) => grid.word(top - distance, column));
  return (
    [...near, ...above].find((text) => senseOf(text).pure && isLimit(senseOf(text).role)) ?? heading
  );
}

function flawOf(
  run: LabelRun,
  column: number,
  names: string[],
  rows: number[],
): Objection | undefined {
  const { grid, entries } = run;
  const clash = entries.find(
    ({ row, place }) => grid.text(row, column) !== grid.text(rows[place], column),
  );
  if (clash) {
    const first = rows[clash.place];
    return objection(grid.at(clash.row, column), {
      code: "two-quantities",
      place: names[clash.place],
      found: grid.text(clash.row, column),
      firstCell: localAddress(grid.at(first, column)),
      firstFound: grid.text(first, column),
    });
  }
  const missing = rows.indexOf(-1);
  if (missing < 0) return undefined;
  const list = grid.around(
    entries.map(({ row }) => row),
    [run.column],
  );
  return objection(list, { code: "not-listed", place: names[missing] });
}

/** A list names a place that the table of costs lacks. */
export function strangerFlaw({ grid, labelColumn, strangers }: ListStrip): Objection | undefined {
  if (strangers.length === 0) return undefined;
  const found = grid.text(strangers[0], labelColumn);
  return objection(grid.at(strangers[0], labelColumn), { code: "unknown-place", found });
}
