import type { Basis } from "./basis";
import { Pricing } from "./pricing";
import { NONE } from "./tree";

/** The primal network simplex, in rounds, until no route of the table would lower the total. */
export function optimise(basis: Basis, onRound: () => void): void {
  const pricing = new Pricing(basis);
  do {
    optimiseOverArcs(basis, pricing);
    onRound();
  } while (pricing.admitRoutes());
}

/** Pivots until no arc would lower the total. */
export function optimiseOverArcs(basis: Basis, pricing: Pricing): void {
  for (let arc = pricing.findEntering(); arc !== NONE; arc = pricing.findEntering()) {
    const hook = basis.pivot(arc);
    if (hook !== NONE) pricing.reprice(hook);
  }
}
