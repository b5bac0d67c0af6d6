import type { Basis } from "./simplex/basis";
import type { Graph } from "./simplex/graph";
import { optimise } from "./simplex/simplex";
import { startingBasis } from "./start/start";

/** An idle arc is dear if it costs this many times as much as any arc in use. */
const DEAR = 64;

/** The optimal basis for the graph's whole costs. */
export function findOptimum(graph: Graph, onRound: () => void): Basis {
  const basis = startingBasis(graph, onRound);
  optimise(basis, onRound);
  if (cutDearIdleArcs(basis)) optimise(basis, onRound);
  return basis;
}

/**
 * People mark routes to avoid with costs such as 9999 or 1e32. Idle in the tree, such a route would
 * swamp the potentials below it. Returns whether there was one.
 */
function cutDearIdleArcs(basis: Basis): boolean {
  const { costDown, graph, tree } = basis;
  let dearestInUse = 0;
  const idleRows: number[] = [];
  for (let node = 0; node < tree.root; node++) {
    if (basis.hangsFromRoot(node)) continue;
    if (!basis.isIdle(node)) dearestInUse = Math.max(dearestInUse, Math.abs(costDown[node]));
    else if (node < graph.rows) idleRows.push(node);
  }
  const dearRows = idleRows.filter((row) => Math.abs(costDown[row]) > DEAR * dearestInUse);
  dearRows.forEach((row) => basis.cutLoose(row));
  return dearRows.length > 0;
}
