import { placesFor } from "../problem/decimal";
import { MAX_MAGNITUDE } from "../problem/limits";
import { validateProblem } from "../problem/validate";
import type { Network } from "./network";
import { gainOf } from "./reduced-costs";
import { costLimit, type Graph } from "./simplex/graph";

/** A graph, and how its whole costs relate to those that the user gave. */
export type WholeCosts = {
  graph: Graph;
  /** Decimal places that hold every given cost. */
  places: number;
  /** Whether the graph has the very costs, in units of 10^−places, and not only their proportions. */
  isExact: boolean;
};

/** Keeps the factor that scales tiny costs up from overflowing. */
const SMALLEST_SCALED = 1e-290;

export function wholeCosts(network: Network): WholeCosts {
  const graph = graphOf(network);
  const { cells, largestCost } = graph;
  const places = placesOf(cells);
  const limit = costLimit(graph);
  const isExact = largestCost * 10 ** places <= limit;
  if (!isExact || places > 0) {
    const scale = isExact ? 10 ** places : limit / Math.max(largestCost, SMALLEST_SCALED);
    graph.largestCost = Math.floor(largestCost * scale + 0.5);
    roundScaled(cells, scale);
  }
  closeEmptyLimits(network, graph);
  return { graph, places, isExact };
}

/** A route with capacity 0 is as good as closed. */
export function closeEmptyLimits({ problem }: Network, { cells, columns }: Graph): void {
  problem.capacity?.forEach((limits, row) => {
    for (let at = limits.indexOf(0); at >= 0; at = limits.indexOf(0, at + 1)) {
      cells[row * columns + at] = Infinity;
    }
  });
}

/** With the costs to minimise, not yet whole. Bad costs are found on the way, which saves a pass. */
function graphOf(network: Network): Graph {
  const { problem, rows, columns, amounts, unlimited } = network;
  const cells = new Float64Array(rows * columns);
  const sign = -gainOf(problem);
  let largestCost = 0;
  problem.costs.forEach((costs, row) => {
    largestCost = Math.max(largestCost, copyRow(costs, sign, cells, row * columns));
  });
  if (!(largestCost <= MAX_MAGNITUDE)) validateProblem(problem);
  const capacity = problem.capacity ? network.capacity.bind(network) : undefined;
  return { rows, columns, amounts, unlimited, capacity, cells, largestCost };
}

/** Returns the largest size of a cost, or NaN if one is no number. */
function copyRow(costs: unknown[], sign: number, cells: Float64Array, start: number): number {
  let largest = 0;
  for (let column = 0; column < costs.length; column++) {
    // Not costs[column]: problem/entries.ts says why.
    const cost = costs.at(column);
    if (typeof cost === "number" && !Number.isNaN(cost)) {
      cells[start + column] = sign * cost;
      if (Math.abs(cost) > largest) largest = Math.abs(cost);
    } else if (cost === null) cells[start + column] = Infinity;
    else return NaN;
  }
  return largest;
}

function placesOf(cells: Float64Array): number {
  let places = 0;
  for (let at = firstFraction(cells); at < cells.length; at++)
    places = placesFor(cells[at], places);
  return places;
}

function firstFraction(cells: Float64Array): number {
  let at = 0;
  while (at < cells.length && Math.floor(cells[at]) === cells[at]) at++;
  return at;
}

function roundScaled(cells: Float64Array, scale: number): void {
  for (let at = 0; at < cells.length; at++) cells[at] = Math.floor(cells[at] * scale + 0.5);
}
