import { localAddress } from "../../grid/address";
import { type Grid, Kind } from "../cells/grid";
import { isLimit, keyOf } from "../cells/words";
import type { RouteColumn } from "../draft";
import { clashOf, objection, refusal } from "../objection";
import type { Field, Records } from "../structure/records";
import type { Strip } from "../structure/strip";

/** The places at one end of the routes: their names, and the place of each row, or -1. */
export type Places = {
  names: string[];
  keys: Map<string, number>;
  ofRow: number[];
  column: number;
};

/** The quantities stand apart from the routes, on rows that name one place and no cost. */
function hasQuantityRows({ grid, rows, ends, fields }: Records): boolean {
  const limits = fields.filter(({ sense }) => isLimit(sense.role));
  const isSound = (row: number): boolean => {
    const [from, to] = ends.map(({ column }) => !grid.isBlank(row, column));
    return fields.every(
      ({ column, sense: { role } }) =>
        grid.isBlank(row, column) ||
        (from && to ? !isLimit(role) : role === (from ? "supply" : "demand")),
    );
  };
  return (
    limits.some(({ column }) => rows.some((row) => grid.isFigure(row, column))) &&
    rows.every(isSound)
  );
}

export function placesOf(records: Records, { column }: Field): Places {
  const { grid, rows, ends } = records;
  const mayLackEnd = hasQuantityRows(records);
  const places: Places = { names: [], keys: new Map(), ofRow: [], column };
  const byText = new Map<string, number>();
  const isOuter = column === Math.min(...ends.map((end) => end.column));
  // Merged cells name each place only once, on its first row.
  const written = isOuter ? rows.map((row) => grid.text(row, column)).filter(Boolean) : [];
  const isMerged = isOuter && new Set(written).size === written.length;
  let name = "";
  for (const row of rows) {
    if (mayLackEnd && grid.isBlank(row, column)) {
      places.ofRow.push(-1);
      continue;
    }
    name = grid.text(row, column) || (isMerged ? name : "");
    if (name === "" || grid.kind(row, column) === Kind.Broken) {
      throw refusal(grid.at(row, column), { code: "unnamed-place" });
    }
    let place = byText.get(name) ?? places.keys.get(keyOf(name));
    if (place === undefined) {
      place = places.names.push(name) - 1;
      places.keys.set(keyOf(name), place);
    }
    byText.set(name, place);
    places.ofRow.push(place);
  }
  return places;
}

export function refuseTransit({ grid, rows }: Records, from: Places, to: Places): void {
  // Sources 1, 2, 3 and destinations 1, 2, 3 are numbered apart, as the route from 1 to 1 shows.
  const isNumbered = from.names.every((name) => /^\d+$/.test(name));
  if (isNumbered && rows.some((_, at) => from.names[from.ofRow[at]] === to.names[to.ofRow[at]]))
    return;
  for (const [key, destination] of to.keys) {
    const source = from.keys.get(key);
    if (source === undefined) continue;
    throw refusal(grid.at(rows[to.ofRow.indexOf(destination)], to.column), {
      code: "sends-and-receives",
      place: to.names[destination],
      firstCell: localAddress(grid.at(rows[from.ofRow.indexOf(source)], from.column)),
    });
  }
}

export function stripOf(
  { grid, rows }: Records,
  { column, title, sense }: Field,
  places: Places,
): Strip {
  const firsts = places.names.map(() => -1);
  const strip: Strip = { grid, column, rows: firsts, repeats: rows, title, role: sense.role };
  rows.forEach((row, at) => {
    const place = places.ofRow[at];
    const first = firsts[place];
    if (place < 0 || (first >= 0 && grid.isBlank(row, column))) return;
    if (first < 0 || grid.isBlank(first, column)) firsts[place] = row;
    else if (!strip.flaw && differs(grid, first, row, column)) {
      strip.flaw = objection(grid.at(row, column), {
        code: "two-quantities",
        place: places.names[place],
        ...clashOf(grid, first, row, column),
      });
    }
  });
  return strip;
}

function differs(grid: Grid, first: number, row: number, column: number): boolean {
  return (
    grid.number(first, column) !== grid.number(row, column) &&
    grid.text(first, column) !== grid.text(row, column)
  );
}

/** Each route once. It may be listed again only with the same values. */
export function routesOf(
  { grid, rows }: Records,
  from: Places,
  to: Places,
  fields: Field[],
): Omit<RouteColumn, "column"> {
  const firsts = new Int32Array(from.names.length * to.names.length).fill(-1);
  const routes = {
    grid,
    rows: [] as number[],
    sources: [] as number[],
    destinations: [] as number[],
  };
  rows.forEach((row, at) => {
    const [source, destination] = [from.ofRow[at], to.ofRow[at]];
    if (source < 0 || destination < 0) return;
    const pair = source * to.names.length + destination;
    const first = firsts[pair];
    if (first < 0) {
      firsts[pair] = row;
      routes.rows.push(row);
      routes.sources.push(source);
      routes.destinations.push(destination);
      return;
    }
    const clash = fields.find(({ column }) => differs(grid, first, row, column));
    if (!clash) return;
    throw refusal(grid.at(row, clash.column), {
      code: "route-twice",
      place: `${from.names[source]} → ${to.names[destination]}`,
      ...clashOf(grid, first, row, clash.column),
    });
  });
  return routes;
}
