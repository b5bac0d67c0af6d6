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
  /** The size of the given cost that the graph's largest cost stands for. */
  ceiling: number;
};

/** Keeps the factor that scales tiny costs up from overflowing. */
const LOWEST_CEILING = 1e-290;

/** @param cutOff Costs of a larger size count as this, which leaves more digits for the rest. */
export function wholeCosts(network: Network, cutOff: number = Infinity): WholeCosts {
  const graph = graphOf(network);
  const { cells } = graph;
  const places = placesOf(cells);
  const limit = costLimit(graph);
  const isExact = graph.largestCost * 10 ** places <= limit;
  const ceiling = Math.min(graph.largestCost, cutOff);
  if (!isExact || places > 0) {
    const scale = isExact ? 10 ** places : limit / Math.max(ceiling, LOWEST_CEILING);
    graph.largestCost = Math.round(ceiling * scale);
    roundScaled(cells, scale, graph.largestCost);
  }
  network.problem.capacity?.forEach((limits, row) => {
    for (let at = limits.indexOf(0); at >= 0; at = limits.indexOf(0, at + 1)) {
      cells[row * graph.columns + at] = Infinity;
    }
  });
  return { graph, places, isExact, ceiling };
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
    const cost = costs[column];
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

function roundScaled(cells: Float64Array, scale: number, largest: number): void {
  for (let at = 0; at < cells.length; at++) {
    if (cells[at] === Infinity) continue;
    const cost = Math.floor(cells[at] * scale + 0.5);
    cells[at] = Math.abs(cost) <= largest ? cost : Math.sign(cost) * largest;
  }
}
