import { fromUnits, toUnits } from "../problem/decimal";
import type { ExactPotentials } from "./answer";

/** A double is within 5e-15 of its shown digits; the rest covers the rounding of two sums. */
const RELATIVE_DOUBT = 1e-14;
/** Below this, doubles lose digits. */
const ABSOLUTE_DOUBT = 1e-300;

/** Tells the exact sign of c − u − v: in floating point if that leaves no doubt, else in units. */
export class ReducedCosts {
  private readonly nearU: Float64Array;
  private readonly nearV: Float64Array;

  constructor(private readonly potentials: ExactPotentials) {
    const near = (units: bigint): number => fromUnits(units, potentials.costPlaces);
    this.nearU = Float64Array.from(potentials.u, near);
    this.nearV = Float64Array.from(potentials.v, near);
  }

  sign(cost: number, row: number, column: number): number {
    const u = this.nearU[row];
    const v = this.nearV[column];
    const reduced = cost - u - v;
    const doubt = RELATIVE_DOUBT * (Math.abs(cost) + Math.abs(u) + Math.abs(v)) + ABSOLUTE_DOUBT;
    if (reduced > doubt) return 1;
    return reduced < -doubt ? -1 : this.exactSign(cost, row, column);
  }

  private exactSign(cost: number, row: number, column: number): number {
    const { u, v, costPlaces } = this.potentials;
    return Math.sign(Number(toUnits(cost, costPlaces) - u[row] - v[column]));
  }
}
