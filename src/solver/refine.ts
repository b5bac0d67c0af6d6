/**
 * From a plan that is optimal for rounded costs to one that is optimal for the given costs.
 *
 * The plan's exact potentials leave no route a gain above some small ε. Reduced costs rank plans as
 * the costs do, and a route whose reduced cost is beyond ε times the longest path carries the same
 * in this plan as in every optimal one. So the reduced costs can be cut off there, magnified and
 * solved like any table. Each time, ε falls at least a thousandfold, and mostly to 0 at once.
 */

import { findOptimum } from "./find-optimum";
import type { Network } from "./network";
import { costUnits, gainOf, ReducedCosts } from "./reduced-costs";
import type { Basis } from "./simplex/basis";
import { costLimit, longestPath, type Graph } from "./simplex/graph";
import { closeEmptyLimits } from "./whole-costs";

/** A basis with each row's u and then each column's v, in exact units of the given costs. */
export type Proven = { basis: Basis; potentials: bigint[] };

export function refine(
  network: Network,
  rough: Basis,
  costPlaces: number,
  onRound: () => void,
): Proven {
  const { graph } = rough;
  const limit = BigInt(costLimit(graph));
  const unitsOf = costUnits(costPlaces);
  let basis = rough;
  let potentials = network.amounts.map(() => 0n);
  for (let cutOff: bigint | undefined; ;) {
    potentials = followTree(network, basis, potentials, (cost, former) => {
      const reduced = unitsOf(cost) - former;
      return former + (cutOff === undefined ? reduced : clamp(reduced, cutOff));
    });
    const [u, v] = [potentials.slice(0, graph.rows), potentials.slice(graph.rows)];
    const reduced = new ReducedCosts({ u, v, costPlaces }, gainOf(network.problem));
    const epsilon = largestGain(network, basis, reduced);
    if (epsilon === 0n) return { basis, potentials };
    const step = (2n * BigInt(longestPath(graph)) * epsilon) / limit + 1n;
    cutOff = step * limit;
    basis = findOptimum(magnify(network, graph, reduced, step), onRound);
  }
}

/** @param costOf What a tree route counts as, given its cost and the former u + v of its ends. */
function followTree(
  network: Network,
  basis: Basis,
  former: bigint[],
  costOf: (cost: number, former: bigint) => bigint,
): bigint[] {
  const potentials = [...former];
  basis.tree.walkDown((node) => {
    if (basis.hangsFromRoot(node)) return;
    const parent = basis.tree.parent[node];
    const cost = network.givenCost(Math.min(node, parent), Math.max(node, parent) - network.rows);
    potentials[node] = costOf(Number(cost), former[node] + former[parent]) - potentials[parent];
  });
  return potentials;
}

/** The most that one more unit on an empty route, or one less on a full route, would gain. */
function largestGain(network: Network, basis: Basis, reduced: ReducedCosts): bigint {
  const { rows, columns, problem } = network;
  const { arcs, graph } = basis;
  let largest = 0n;
  const consider = (row: number, column: number, direction: bigint): void => {
    const gain = direction * reduced.gainOn(Number(network.givenCost(row, column)), row, column);
    if (gain > largest) largest = gain;
  };
  basis.dismiss(() => true);
  for (let arc = 0; arc < arcs.count; arc++) consider(arcs.head[arc], arcs.tail[arc] - rows, -1n);
  for (let row = 0; row < rows; row++) {
    // The dummy has no costs in the table, so its routes are always in doubt.
    const costs = problem.costs[row] ?? [];
    for (let at = 0; (at = reduced.nextInDoubt(costs, row, at)) < columns; at++) {
      if (graph.cells[row * columns + at] !== Infinity) consider(row, at, 1n);
    }
  }
  return largest;
}

/** Refills the graph with the reduced costs in whole steps, cut off at its limit. */
function magnify(network: Network, graph: Graph, reduced: ReducedCosts, step: bigint): Graph {
  const { rows, columns, cells } = graph;
  const largestCost = costLimit(graph);
  const stepsLost = reduced.lossInSteps(step, largestCost);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const cost = network.givenCost(row, column);
      cells[row * columns + column] = cost === null ? Infinity : stepsLost(cost, row, column);
    }
  }
  closeEmptyLimits(network, graph);
  return { ...graph, largestCost };
}

function clamp(value: bigint, most: bigint): bigint {
  return value > most ? most : value < -most ? -most : value;
}
