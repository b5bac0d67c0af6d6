/** People mark routes to avoid with costs such as 9999 or 1e32. These steps keep them harmless. */

import type { Network } from "./network";
import type { Basis } from "./simplex/basis";
import { FastPricing } from "./simplex/fast-pricing";
import { optimise } from "./simplex/simplex";
import { findOptimum } from "./start/start";
import { wholeCosts, type WholeCosts } from "./whole-costs";

/** The cut-off, in usual costs: far enough above them that no plan takes such a route lightly. */
const CUT_OFF = 2 ** 16;
/** Solving again must gain this factor in precision. */
const LEAST_GAIN = 2 ** 8;
/** An idle arc is dear if it costs this many times as much as any arc in use. */
const DEAR = 64;

/**
 * Beside a huge cost the usual ones all round to 0, which would leave all work to the bigints. So
 * once a plan shows what is usual, it is found again with the huge costs cut off.
 */
export function solveForUsualCosts(
  network: Network,
  onRound: () => void,
): { basis: Basis; costs: WholeCosts } {
  for (let costs = wholeCosts(network); ;) {
    const basis = findOptimum(costs.graph, onRound);
    const cutOff = costs.isExact ? Infinity : CUT_OFF * usualCost(network, basis);
    if (cutOff * LEAST_GAIN >= costs.ceiling) return { basis, costs };
    costs = wholeCosts(network, cutOff);
  }
}

/** The size of cost that nine in ten of the tree's routes stay within, free ones aside. */
function usualCost(network: Network, basis: Basis): number {
  const { parent, root } = basis.tree;
  const sizes: number[] = [];
  for (let node = 0; node < root; node++) {
    if (basis.hangsFromRoot(node)) continue;
    const column = Math.max(node, parent[node]) - network.rows;
    const cost = network.givenCost(Math.min(node, parent[node]), column);
    if (cost) sizes.push(Math.abs(cost));
  }
  return Float64Array.from(sizes).sort()[Math.floor(0.9 * sizes.length)] ?? Infinity;
}

/** A huge cost on an idle arc of the tree would swamp the digits of the potentials below it. */
export function cutDearIdleArcs(basis: Basis, onRound: () => void): void {
  const { costDown, graph, tree } = basis;
  let dearestInUse = 0;
  const idleRows: number[] = [];
  for (let node = 0; node < tree.root; node++) {
    if (basis.hangsFromRoot(node)) continue;
    if (!basis.isIdle(node)) dearestInUse = Math.max(dearestInUse, Math.abs(costDown[node]));
    else if (node < graph.rows) idleRows.push(node);
  }
  const dearRows = idleRows.filter((row) => Math.abs(costDown[row]) > DEAR * dearestInUse);
  if (dearRows.length === 0) return;
  dearRows.forEach((row) => basis.cutLoose(row));
  optimise(basis, new FastPricing(basis), onRound);
}
