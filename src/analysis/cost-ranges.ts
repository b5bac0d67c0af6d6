import { fromUnits, toUnits } from "../problem/decimal";
import type { Cell, Problem } from "../problem/types";
import type { Residual } from "./residual";
import { type Distances, ShortestPaths } from "./shortest-paths";
import type { CostRange } from "./types";

/**
 * A plan is optimal while no cycle of changes pays. So a cost may fall by the length of the shortest
 * cycle that ships more on its route, and rise by that of the shortest that ships less. No basis
 * enters into this, which is why the range is right under degeneracy too.
 */
export function costRanger(
  problem: Problem,
  graph: Residual,
  costPlaces: number,
): (route: Cell) => CostRange | null {
  const paths = new ShortestPaths(graph);
  const known: Distances[] = [];

  const shortestCycle = (from: number, to: number): bigint | undefined => {
    if (graph.room(from, to) === 0n) return undefined;
    // Where the route can go both ways, straight back would be no change at all.
    const twoWay = graph.room(to, from) !== 0n;
    const back = twoWay ? paths.detour(to, from) : (known[to] ??= paths.from(to))[from];
    return back === undefined ? undefined : graph.length(from, to) + back;
  };

  return ([row, column]) => {
    const cost = problem.costs[row][column];
    if (cost === null) return null;
    const more = shortestCycle(row, graph.rows + column);
    const less = shortestCycle(graph.rows + column, row);
    const [fall, rise] = problem.objective === "max" ? [less, more] : [more, less];
    const units = toUnits(cost, costPlaces);
    return {
      low: fall === undefined ? -Infinity : fromUnits(units - fall, costPlaces),
      high: rise === undefined ? Infinity : fromUnits(units + rise, costPlaces),
    };
  };
}
