import { fromUnits } from "../problem/decimal";
import type { Cell, Route } from "../problem/types";
import type { ExactOptimal } from "../solver/answer";
import { cycleThrough, edgesOnCycles } from "./cycles";
import { type Arc, leastRoom, type Subgraph } from "./flow";
import type { Residual } from "./residual";
import type { OptimalAnalysis } from "./types";

/** Another optimal plan differs from this one by cycles that have room and cost nothing. */
export function otherOptima(
  plan: ExactOptimal,
  graph: Residual,
): Pick<OptimalAnalysis, "unique" | "varying" | "otherPlan"> {
  const free: Subgraph = {
    neighbours: Array.from({ length: graph.size }, (_, from) =>
      graph.across(from).filter((to) => graph.length(from, to) === 0n),
    ),
    room: graph.room,
  };
  const edges = edgesOnCycles(free).filter((edge) => !edge.includes(graph.dummy));
  const cycle = edges.length > 0 ? cycleThrough(free, edges[0]) : undefined;
  if (!cycle) return { unique: true, varying: [] };
  return {
    unique: false,
    varying: edges.map(([row, node]): Cell => [row, node - graph.rows]),
    // Each cycle ships less on some route, so its room is finite.
    otherPlan: shifted(plan, graph, cycle, leastRoom(free, cycle) ?? 0n),
  };
}

function shifted(plan: ExactOptimal, graph: Residual, cycle: Arc[], amount: bigint): Route[] {
  const columns = plan.v.length;
  const flows = new Map(
    plan.routes.map(({ source, destination, units }) => [source * columns + destination, units]),
  );
  for (const [from, to] of cycle.filter((arc) => !arc.includes(graph.dummy))) {
    const key = Math.min(from, to) * columns + Math.max(from, to) - graph.rows;
    flows.set(key, (flows.get(key) ?? 0n) + (from < to ? amount : -amount));
  }
  return [...flows]
    .filter(([, units]) => units > 0n)
    .sort(([a], [b]) => a - b)
    .map(([key, units]) => ({
      source: Math.floor(key / columns),
      destination: key % columns,
      quantity: fromUnits(units, plan.quantities.places),
    }));
}
