import { fromUnits, placesFor, toUnits, wholeUnits } from "../problem/decimal";
import type { Problem } from "../problem/types";
import type { ExactPotentials } from "./answer";

/** A double is within 5e-15 of its shown digits. The rest is room for the rounding of sums. */
const RELATIVE_DOUBT = 1e-14;
/** Doubles far smaller than this have fewer digits. */
const ABSOLUTE_DOUBT = 1e-300;
/** Two counts up to this size and a cost's 15 digits add up exactly in doubles. */
const EXACT_COUNT = 2 ** 51;
const MOST_REMEMBERED = 2 ** 16;

/** The sign of a reduced cost that improves the total. */
export function gainOf({ objective }: Problem): 1 | -1 {
  return objective === "max" ? 1 : -1;
}

/** Tells the exact sign of c − u − v, as cheaply as each route allows. */
export class ReducedCosts {
  private readonly u: Shortcuts;
  private readonly v: Shortcuts;
  private readonly unitsOf: (cost: number) => bigint;

  constructor(
    private readonly potentials: ExactPotentials,
    private readonly gain: number,
  ) {
    this.u = shortcuts(potentials.u, potentials.costPlaces, gain);
    this.v = shortcuts(potentials.v, potentials.costPlaces, gain);
    this.unitsOf = costUnits(potentials.costPlaces);
  }

  sign(cost: number, row: number, column: number): number {
    const { u, v, costPlaces } = this.potentials;
    const quick = wholeUnits(cost, costPlaces) - this.u.counts[row] - this.v.counts[column];
    return Math.sign(Number.isNaN(quick) ? Number(this.unitsOf(cost) - u[row] - v[column]) : quick);
  }

  /** The first column, from `from` up to `to`, whose route would improve the total; else `to`. */
  nextGain(costs: (number | null)[], row: number, from: number, to: number): number {
    for (let at = from; (at = this.nextInDoubt(costs, row, at, to)) < to; at++) {
      if (this.sign(Number(costs[at]), row, at) === this.gain) return at;
    }
    return to;
  }

  private nextInDoubt(costs: (number | null)[], row: number, from: number, to: number): number {
    const { gain } = this;
    const rowBound = this.u.bounds[row];
    const columnBounds = this.v.bounds;
    for (let column = from; column < to; column++) {
      const cost = costs[column];
      if (cost !== null && gain * cost >= rowBound + columnBounds[column]) return column;
    }
    return to;
  }
}

type Shortcuts = {
  /** Each potential's units as a double; NaN if they are too many. */
  counts: Float64Array;
  /** gain × potential, less all doubt: gain × cost below the sum of two is surely no gain. */
  bounds: Float64Array;
};

function shortcuts(potentials: bigint[], places: number, gain: number): Shortcuts {
  const counts = new Float64Array(potentials.length);
  const bounds = new Float64Array(potentials.length);
  potentials.forEach((units, index) => {
    const count = Number(units);
    const near = fromUnits(units, places);
    counts[index] = Math.abs(count) <= EXACT_COUNT ? count : NaN;
    bounds[index] = gain * near - RELATIVE_DOUBT * Math.abs(near) - ABSOLUTE_DOUBT;
  });
  return { counts, bounds };
}

/** `toUnits` with a memory, as tables with many ties repeat few costs. It never cuts digits off. */
export function costUnits(places: number): (cost: number) => bigint {
  const known = new Map<number, bigint>();
  return (cost: number): bigint => {
    let units = known.get(cost);
    if (units !== undefined) return units;
    if (placesFor(cost, places) > places) throw new RangeError(`${cost} has more places.`);
    if (known.size === MOST_REMEMBERED) known.clear();
    known.set(cost, (units = toUnits(cost, places)));
    return units;
  };
}
