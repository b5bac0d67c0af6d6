import { localAddress } from "../../grid/address";
import type { Area } from "../../grid/area";
import { ModiError } from "../../problem/error";
import { requireSolvableSize } from "../../problem/validate";
import { prefer } from "../arrays";
import type { Grid } from "../cells/grid";
import { isLimit, speaksOfCapacity } from "../cells/words";
import type { Draft, End, Finding } from "../draft";
import { objection, refusal } from "../objection";
import { findLists, type ListStrip, type Taken, takenBy } from "../structure/lists";
import { areaOfRecords, type Field, type Records } from "../structure/records";
import type { Strip } from "../structure/strip";
import { directed } from "./direction";
import { doubtAbout, likelyLimits, pairLimits } from "./limits";
import { type Places, placesOf, refuseTransit, routesOf, stripOf } from "./route-rows";

const MOST_COST_COLUMNS = 3;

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
  const supplies = limitsOf(
    records,
    numeric,
    from,
    "supply",
    findLists(grids, from.names, to.names, taken),
  );
  const demands = limitsOf(
    records,
    numeric,
    to,
    "demand",
    findLists(grids, to.names, from.names, taken),
  );
  const pairs = pairLimits(supplies, demands, 1);
  if (pairs.length === 0) {
    const code =
      supplies.length > 0 ? "no-demand" : demands.length > 0 ? "no-supply" : "no-quantities";
    throw refusal(areaOfRecords(records), { code });
  }
  const rivalry = pairs.length > 1 ? (doubtAbout(supplies) ?? doubtAbout(demands)) : undefined;
  return pairs.flatMap(([supply, demand]) => {
    const fields = numeric.filter(
      ({ column }) =>
        ![supply, demand].some((strip) => strip.repeats === rows && strip.column === column),
    );
    const ends = { sources: endOf(from, supply), destinations: endOf(to, demand) };
    return draftsByCost({ ...records, fields }, from, to, ends).map((draft) =>
      directed({ ...draft, doubt: draft.doubt ?? rivalry }, 0),
    );
  });
}

/** A draft for each column that may hold the costs. */
function draftsByCost(
  records: Records,
  from: Places,
  to: Places,
  ends: Pick<Draft, "sources" | "destinations">,
): Draft[] {
  const { grid, rows, fields } = records;
  const capacity = fields.find(isCapacity);
  const flow = fields.find((field) => field !== capacity && isFlow(field));
  const costs = costFields(fields.filter((field) => field !== capacity && field !== flow));
  if (costs.length === 0) throw refusal(areaOfRecords(records), { code: "plan-without-costs" });
  const [first, second] = costs.map(({ column }) => grid.around(rows, [column]));
  const pairs = ends.sources.quantities.rows.length * ends.destinations.quantities.rows.length;
  return costs.slice(0, MOST_COST_COLUMNS).map((cost) => {
    const routes = routesOf(records, from, to, capacity ? [cost, capacity] : [cost]);
    const closed = pairs - routes.rows.length;
    return {
      ...ends,
      costs: { ...routes, column: cost.column },
      capacity: capacity && { ...routes, column: capacity.column },
      decisions: flow && { ...routes, column: flow.column },
      captions: [cost.title],
      notes: closed > 0 ? [{ code: "unlisted-closed", count: closed }] : [],
      doubt: second && objection(second, { code: "two-costs", other: localAddress(first) }),
    };
  });
}

function isCapacity({ title, sense }: Field): boolean {
  return !["cost", "demand"].includes(sense.role) && speaksOfCapacity(title);
}

function isFlow({ sense: { role, words } }: Field): boolean {
  return role !== "cost" && !isLimit(role) && (words.has("plan") || words.has("derived"));
}

/** The columns that may hold the unit costs: those headed so, less totals, or else any. */
function costFields(fields: Field[]): Field[] {
  const open = fields.filter(({ sense }) => !isLimit(sense.role));
  const perUnit = prefer(open, ({ sense }) => !sense.words.has("total"));
  const headed = prefer(perUnit, ({ sense }) => sense.role === "cost");
  const money = prefer(headed, ({ title }) => !/distan|entfernung|mileage/i.test(title));
  return prefer(money, ({ title }) => /unit|stück|einheit/i.test(title));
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

/** A listed place that no route names is a place all the same, with every route closed. */
function endOf({ names }: Places, strip: Strip | ListStrip): End {
  if (!("strangers" in strip)) return { names, quantities: strip };
  const { grid, strangers, labelColumn } = strip;
  return {
    names: [...names, ...strangers.map((row) => grid.text(row, labelColumn))],
    quantities: { ...strip, rows: [...strip.rows, ...strangers] },
  };
}
