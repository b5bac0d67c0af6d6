import { localAddress } from "../grid/address";
import type { Problem, Route } from "../problem/types";
import { routeCell } from "./placement";
import type { Note, Reading } from "./types";

/** A stand-in is at least so many times the dearest real cost. */
const LEAST_FACTOR = 10;
const MOST_NOTES = 3;

/** 100, 999, 5000, 1e9: what people type for "never use this". */
function looksMadeUp(cost: number): boolean {
  return cost >= 1e15 || /^(9{2,}|100|[1-9]0{3,})$/.test(String(cost));
}

/** The least cost that looks like a stand-in for a closed route, if there is one. */
export function standInCostOf({ costs, objective }: Problem): number | undefined {
  const sign = objective === "max" ? -1 : 1;
  const madeUp = new Set<number>();
  let dearest = 0;
  for (const row of costs) {
    for (const cost of row) {
      if (cost === null || Math.abs(cost) <= dearest || madeUp.has(sign * cost)) continue;
      if (looksMadeUp(sign * cost) && madeUp.size < 100) madeUp.add(sign * cost);
      else dearest = Math.abs(cost);
    }
  }
  const [standIn] = [...madeUp]
    .filter((cost) => cost >= LEAST_FACTOR * dearest)
    .sort((a, b) => a - b);
  return dearest > 0 ? standIn : undefined;
}

/** Warns of the first few routes in a plan whose cost looks like a stand-in for "closed". */
export function standInNotes(reading: Reading, routes: Route[]): Note[] {
  const { problem, standInCost = Infinity } = reading;
  const sign = problem.objective === "max" ? -1 : 1;
  const costOf = ({ source, destination }: Route): number =>
    problem.costs[source][destination] ?? 0;
  return routes
    .filter((route) => route.quantity > 0 && sign * costOf(route) >= standInCost)
    .slice(0, MOST_NOTES)
    .flatMap((route) => {
      const at = routeCell(reading.costCells, route.source, route.destination);
      return at ? { code: "stand-in", range: localAddress(at), cost: costOf(route), at } : [];
    });
}
