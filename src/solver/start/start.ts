import { Basis } from "../simplex/basis";
import { Pricing } from "../simplex/pricing";
import type { Graph } from "../simplex/graph";
import { admitCheapest } from "../simplex/scan";
import { optimise, optimiseOverArcs } from "../simplex/simplex";
import { coarsen, type Coarse } from "./coarsen";
import { estimateFromCoarse, estimateFromMinima } from "./estimate";
import { isWorthCoarsening } from "./structure";

const ADMITTED_PER_LINE = 7;
const PENALTY_STAGES = 5;

/** Guesswork that only saves time: admits the routes likely to be used, and ships along the best. */
export function startingBasis(graph: Graph, onRound: () => void): Basis {
  const basis = new Basis(graph);
  const estimate = isWorthCoarsening(graph)
    ? startFromCoarse(basis, onRound)
    : estimateFromMinima(graph);
  admitCheapest(basis, estimate, { perLine: ADMITTED_PER_LINE, bar: Infinity });
  shipGreedily(basis, estimate);
  shipInStages(basis, estimate);
  return basis;
}

/** Solves the problem with like lines merged, and returns the potentials that this suggests. */
function startFromCoarse(basis: Basis, onRound: () => void): Float64Array {
  const coarse = coarsen(basis.graph);
  const solved = startingBasis(coarse.graph, onRound);
  optimise(solved, onRound);
  const estimate = estimateFromCoarse(basis.graph, coarse, new Pricing(solved).potential);
  admitWithin(basis, coarse, solved);
  return estimate;
}

/** Between them, the routes within those of the coarse plan can carry everything. */
function admitWithin(basis: Basis, { members, starts }: Coarse, solved: Basis): void {
  const { parent, root } = solved.tree;
  for (let node = 0; node < root; node++) {
    if (solved.hangsFromRoot(node)) continue;
    const rowGroup = Math.min(node, parent[node]);
    const columnGroup = Math.max(node, parent[node]);
    for (let row = starts[rowGroup]; row < starts[rowGroup + 1]; row++) {
      for (let column = starts[columnGroup]; column < starts[columnGroup + 1]; column++) {
        basis.admit(members[row], members[column] - basis.graph.rows);
      }
    }
  }
}

function shipGreedily(basis: Basis, estimate: Float64Array): void {
  const { arcs } = basis;
  for (let arc = arcs.count - 1; arc >= 0; arc--) {
    const isWanted = basis.isWaiting(arcs.tail[arc]) && basis.isWaiting(arcs.head[arc]);
    if (isWanted && arcs.reducedCost(arc, estimate) <= 0) basis.pivot(arc);
  }
}

/**
 * While a unit left unshipped costs little more than the estimate, only short detours pay. The tree
 * stays a heap of small subtrees, in which pivots are cheap. That penalty doubles with each stage.
 */
function shipInStages(basis: Basis, estimate: Float64Array): void {
  const { arcs, graph } = basis;
  let sum = 0;
  for (let arc = 0; arc < arcs.count; arc++) sum += arcs.reducedCost(arc, estimate);
  const typical = sum > 0 ? Math.min(sum / arcs.count, graph.largestCost) : 1;
  for (let stage = 0; stage < PENALTY_STAGES; stage++) {
    const penalty = Math.ceil(typical * 2 ** (stage - 1));
    const fromRoot = (node: number): number => estimate[node] + (node < graph.rows ? 0 : penalty);
    optimiseOverArcs(basis, new Pricing(basis, fromRoot));
  }
}
