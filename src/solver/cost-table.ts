import { wholeUnits } from "../problem/decimal";
import { validateProblem } from "../problem/validate";
import { MAX_MAGNITUDE } from "../problem/limits";
import type { Network } from "./network";

/** Costs to minimise, as whole numbers small enough for every sum of them to be exact. */
export type CostTable = {
  /** Row by row. Infinity, which no price makes attractive, where the route is not on offer. */
  cells: Float64Array;
  /** No cell is larger in size. */
  largest: number;
  /** Decimal places that hold every given cost. */
  places: number;
  /** Whether the cells are the costs in units of 10^−places, and not only close to a multiple. */
  isExact: boolean;
};

/** The most arcs on a path that visits no node twice, and one to spare. */
export function longestPath({ rows, columns }: Network): number {
  return 2 * Math.min(rows, columns) + 2;
}

export function readCosts(network: Network): CostTable {
  const { problem, rows, columns } = network;
  const cells = new Float64Array(rows * columns);
  const sign = problem.objective === "max" ? -1 : 1;
  let [largest, smallest] = [0, Infinity];
  problem.costs.forEach((costs, row) => {
    for (let column = 0; column < costs.length; column++) {
      const cost = costs[column];
      const cell = row * columns + column;
      if (cost === null) cells[cell] = Infinity;
      else if (typeof cost === "number" && Math.abs(cost) <= MAX_MAGNITUDE) {
        cells[cell] = problem.capacity?.[row][column] === 0 ? Infinity : sign * cost;
        largest = Math.max(largest, Math.abs(cost));
        if (cost !== 0) smallest = Math.min(smallest, Math.abs(cost));
      } else validateProblem(problem);
    }
  });
  const limit = 2 ** 49 / longestPath(network);
  let places = 0;
  for (const costs of problem.costs) {
    for (const cost of costs) {
      while (cost !== null && places <= 22 && Number.isNaN(wholeUnits(cost, places))) places++;
    }
  }
  const isExact = places <= 22 && largest * 10 ** places <= limit;
  const scale = isExact ? 10 ** places : limit / Math.max(largest, 1e-280);
  for (let cell = 0; cell < cells.length; cell++) cells[cell] = Math.round(cells[cell] * scale);
  if (!isExact) places = Math.max(0, 15 - Math.floor(Math.log10(smallest)));
  return { cells, largest: Math.ceil(largest * scale), places, isExact };
}
