import type { Basis } from "./basis";
import { NONE } from "./tree";

/** Keeps the potentials, and finds with them the routes that would lower the total. */
export type Pricing = {
  /** Looks through the whole table, and makes arcs of attractive routes. False if there is none. */
  admitRoutes(): boolean;
  /** An arc with a negative reduced cost, or NONE. */
  findEntering(): number;
  /** Shifts the potentials below `hook`, so that the arc that entered has no reduced cost. */
  reprice(entering: number, hook: number): void;
};

/** The primal network simplex, over a set of arcs that grows until no other route is attractive. */
export function optimise(basis: Basis, pricing: Pricing, onRound: () => void): void {
  do {
    for (let arc = pricing.findEntering(); arc !== NONE; arc = pricing.findEntering()) {
      const hook = basis.pivot(arc);
      if (hook !== NONE) pricing.reprice(arc, hook);
    }
    onRound();
  } while (pricing.admitRoutes());
}
