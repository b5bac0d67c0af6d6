import { fromUnits } from "../problem/decimal";
import type { Problem } from "../problem/types";
import type { ExactOptimal } from "../solver/answer";
import { maxFlow } from "./flow";
import { type Graph, type Residual, residualGraph, reversed } from "./residual";
import { ShortestPaths } from "./shortest-paths";
import type { Marginal, OptimalAnalysis } from "./types";

/**
 * A unit that adds to the surplus (more supply, less demand) travels to the dummy, and one that
 * takes from it comes from the dummy. The shortest path gives the price, and the most that all
 * shortest paths carry together gives how far it holds.
 */
export function unitValues(
  problem: Problem,
  plan: ExactOptimal,
  graph: Residual,
): OptimalAnalysis["unitValues"] {
  const { supply, demand, surplus } = plan.quantities;
  // A balanced problem tips into a surplus one way and into a shortage the other.
  const shrinking = surplus === 0n ? residualGraph(problem, plan, "source") : graph;
  const grow = pricesToDummy(problem, plan, graph, graph.dummy);
  const shrink = pricesToDummy(problem, plan, reversed(shrinking), shrinking.dummy);
  return {
    sources: supply.map((units, row) => ({
      more: grow(row),
      less: units === 0n ? "nothing-left" : shrink(row),
    })),
    destinations: demand.map((units, column) => ({
      more: shrink(shrinking.rows + column),
      less: units === 0n ? "nothing-left" : grow(graph.rows + column),
    })),
  };
}

function pricesToDummy(
  problem: Problem,
  plan: ExactOptimal,
  graph: Graph,
  dummy: number,
): (node: number) => Marginal {
  const distances = new ShortestPaths(reversed(graph)).from(dummy);
  const neighbours = distances.map((distance, from) =>
    graph.across(from).filter((to) => {
      const rest = distances[to];
      return rest !== undefined && distance === graph.length(from, to) + rest;
    }),
  );

  return (node) => {
    const distance = distances[node];
    if (distance === undefined) return "infeasible";
    const cost = distance - graph.potential(node) + graph.potential(dummy);
    const units = maxFlow({ neighbours, room: graph.room }, node, dummy);
    return {
      perUnit: fromUnits(problem.objective === "max" ? -cost : cost, plan.costPlaces),
      holdsFor: units === null ? Infinity : fromUnits(units, plan.quantities.places),
    };
  };
}
