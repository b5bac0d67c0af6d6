import type { Basis } from "./basis";
import { NONE } from "./tree";

/** Keeps the potentials, and finds with them the routes that would lower the total. */
export type Pricing = {
  /** An arc with a negative reduced cost, or NONE. */
  findEntering(): number;
  /** Shifts potentials so that the arc above `hook`, which has just entered, has no reduced cost. */
  reprice(hook: number): void;
  /** Looks through the whole table and admits attractive routes. False if there is none. */
  admitRoutes(): boolean;
};

/** The primal network simplex, in rounds, until no route of the table would lower the total. */
export function optimise(basis: Basis, pricing: Pricing, onRound: () => void): void {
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
