import { localAddress } from "../../grid/address";
import type { Area } from "../../grid/area";
import { ModiError } from "../../problem/error";
import { requireSolvableSize } from "../../problem/validate";
import { prefer } from "../arrays";
import { type Grid, Kind } from "../cells/grid";
import { isLimit, keyOf } from "../cells/words";
import { type Draft, type End, type Finding, type RouteColumn, swapDraft } from "../draft";
import { objection, refusal } from "../objection";
import { findLists, type ListStrip, type Taken, takenBy } from "../structure/lists";
import { areaOfRecords, type Field, type Records } from "../structure/records";
import type { Strip } from "../structure/strip";
import { doubtAbout, likelyLimits, pairLimits, supplyLeaning } from "./limits";
import { withRoleNotes } from "./tableau";

/** The places at one end of the routes: their names, and the place of each row. */
type Places = { names: string[]; keys: Map<string, number>; ofRow: number[]; column: number };

/** Reads a from/to/cost list. Its quantities stand on its rows or in lists of their own. */
export function readRouteList(records: Records, grids: Grid[], others: Area[]): Finding {
  const at = areaOfRecords(records);
  try {
    return { at, drafts: draftsOf(records, grids, takenBy([at, ...others])) };
  } catch (error) {
    if (!(error instanceof ModiError)) throw error;
    return { at, drafts: [], lack: { fault: error.fault, at: error.at } };
  }
}

function draftsOf(records: Records, grids: Grid[], taken: Taken): Draft[] {
  const { grid, rows } = records;
  const [from, to] = records.ends.map((end) => placesOf(records, end));
  requireSolvableSize(from.names.length, to.names.length);
  refuseTransit(records, from, to);
  const numeric = records.fields.filter(
    ({ column, sense }) =>
      sense.role !== "id" &&
      (sense.role === "cost" || rows.some((row) => grid.isFigure(row, column))),
  );
  const [supplies, demands] = [
    limitsOf(records, numeric, from, "supply", findLists(grids, from.names, to.names, taken)),
    limitsOf(records, numeric, to, "demand", findLists(grids, to.names, from.names, taken)),
  ];
  const pairs = pairLimits(supplies, demands, 1);
  const at = areaOfRecords(records);
  if (pairs.length === 0) {
    const code =
      supplies.length > 0 ? "no-demand" : demands.length > 0 ? "no-supply" : "no-quantities";
    throw refusal(at, { code });
  }

  return pairs.flatMap(([supply, demand]) => {
    const isFree = ({ column }: Field): boolean =>
      ![supply, demand].some(
        (strip) => taken(strip.grid, strip.rows[0], strip.column) && strip.column === column,
      );
    const free = numeric.filter(isFree);
    const capacity = free.find(isCapacity);
    const flow = free.find(
      ({ sense }) =>
        sense.role !== "cost" &&
        !isLimit(sense.role) &&
        (sense.words.has("plan") || sense.words.has("derived")),
    );
    const costs = costFields(free.filter((field) => field !== capacity && field !== flow));
    if (costs.length === 0) throw refusal(at, { code: "plan-without-costs" });
    return costs.map((cost) => {
      const routes = routesOf(records, from, to, [cost, ...(capacity ? [capacity] : [])]);
      const [sources, destinations] = [endOf(from, supply), endOf(to, demand)];
      const [first, second] = costs.map(({ column }) => grid.around(rows, [column]));
      const closed =
        sources.quantities.rows.length * destinations.quantities.rows.length - routes.rows.length;
      const draft: Draft = {
        costs: { ...routes, column: cost.column },
        sources,
        destinations,
        capacity: capacity && { ...routes, column: capacity.column },
        decisions: flow && { ...routes, column: flow.column },
        captions: [cost.title],
        notes: closed > 0 ? [{ code: "unlisted-closed", count: closed }] : [],
        doubt:
          (second && objection(second, { code: "two-costs", other: localAddress(first) })) ??
          (pairs.length > 1 ? (doubtAbout(supplies) ?? doubtAbout(demands)) : undefined),
      };
      return withRoleNotes(supplyLeaning(supply, demand) < 0 ? swapDraft(draft) : draft);
    });
  });
}

function placesOf({ grid, rows, ends }: Records, { column }: Field): Places {
  const places: Places = { names: [], keys: new Map(), ofRow: [], column };
  const byText = new Map<string, number>();
  const isOuter = column === Math.min(...ends.map((end) => end.column));
  let name = "";
  for (const row of rows) {
    // Merged cells name a place only on its first row.
    name = grid.text(row, column) || (isOuter ? name : "");
    if (name === "" || grid.kind(row, column) === Kind.Broken) {
      throw refusal(grid.at(row, column), { code: "unnamed-place" });
    }
    let place = byText.get(name) ?? places.keys.get(keyOf(name));
    if (place === undefined) places.keys.set(keyOf(name), (place = places.names.push(name) - 1));
    byText.set(name, place);
    places.ofRow.push(place);
  }
  return places;
}

function refuseTransit({ grid, rows }: Records, from: Places, to: Places): void {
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

function isCapacity({ title, sense }: Field): boolean {
  return sense.role === "bound" || (sense.role === "supply" && /cap|kapazit/i.test(title));
}

/** The columns that may hold the unit costs: those headed so, less totals, or else any. */
function costFields(fields: Field[]): Field[] {
  const open = fields.filter(({ sense }) => !isLimit(sense.role));
  const perUnit = prefer(open, ({ sense }) => !sense.words.has("total"));
  const headed = prefer(perUnit, ({ sense }) => sense.role === "cost");
  return prefer(headed, ({ title }) => !/distan|entfernung|mileage/i.test(title));
}

function limitsOf(
  records: Records,
  fields: Field[],
  places: Places,
  role: "supply" | "demand",
  lists: ListStrip[],
): Strip[] {
  const strips = fields
    .filter(({ sense }) => ["none", "supply", "demand", "bound"].includes(sense.role))
    .map((field) => ({ field, strip: stripOf(records, field, places) }));
  const listed = likelyLimits([], lists);
  const isStated = ({ field, strip }: (typeof strips)[number]): boolean =>
    strip.role === role && !isCapacity(field);
  const stated = strips.filter(isStated).map(({ strip }) => strip);
  if (stated.length > 0 || listed.length > 0) {
    return likelyLimits(
      [],
      [...stated, ...lists.filter((list) => stated.length === 0 || list.role === role)],
    );
  }
  // Otherwise a column that is the same on all rows of a place.
  const steady = strips.filter(({ strip }) => !strip.flaw && !strip.rows.includes(-1));
  const hasRepeats = places.names.length < records.rows.length;
  const fitting = prefer(steady, ({ strip }) => strip.role === role).map(({ strip }) => strip);
  return likelyLimits([], hasRepeats ? fitting : fitting.filter((strip) => strip.role === role));
}

function stripOf({ grid, rows }: Records, { column, title, sense }: Field, places: Places): Strip {
  const firsts = places.names.map(() => -1);
  const strip: Strip = { grid, column, rows: firsts, repeats: rows, title, role: sense.role };
  rows.forEach((row, at) => {
    const place = places.ofRow[at];
    const first = firsts[place];
    if (first < 0 || grid.isBlank(first, column))
      firsts[place] = first < 0 || !grid.isBlank(row, column) ? row : first;
    else if (!strip.flaw && !grid.isBlank(row, column) && differs(grid, first, row, column)) {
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

function clashOf(
  grid: Grid,
  first: number,
  row: number,
  column: number,
): { found: string; firstCell: string; firstFound: string } {
  return {
    found: grid.text(row, column),
    firstCell: localAddress(grid.at(first, column)),
    firstFound: grid.text(first, column),
  };
}

/** Each route once. It may be listed again only with the same values. */
function routesOf(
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

/** A listed place that no route names is a place all the same, with every route closed. */
function endOf({ names }: Places, strip: Strip | ListStrip): End {
  if (!("strangers" in strip)) return { names, quantities: strip };
  const { grid, strangers, labelColumn } = strip;
  return {
    names: [...names, ...strangers.map((row) => grid.text(row, labelColumn))],
    quantities: { ...strip, rows: [...strip.rows, ...strangers] },
  };
}
