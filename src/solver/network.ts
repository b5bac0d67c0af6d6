import { commonPlaces, roundingError, sumUnits, toUnits } from "../problem/decimal";
import { capacityAt, costAt } from "../problem/entries";
import { exactQuantities, type Quantities } from "../problem/quantities";
import type { Problem } from "../problem/types";

/** Rounding to the shown digits changes a number by at most one part in this many. */
const ROUNDING_PARTS = 2n * 10n ** 14n;

/**
 * The balanced problem. A dummy row or column, with free and unlimited routes, comes last where one
 * is needed. Row r is node r, and column c is node rows + c.
 */
export class Network {
  readonly quantities: Quantities;
  readonly rows: number;
  readonly columns: number;
  /** What each node sends or takes. */
  readonly amounts: bigint[];
  /** More than any route can ever carry. */
  readonly unlimited: bigint;

  constructor(readonly problem: Problem) {
    this.quantities = quantitiesWithCapacities(problem);
    const { supply, demand, surplus } = this.quantities;
    const sent = surplus < 0n ? [...supply, -surplus] : supply;
    const taken = surplus > 0n ? [...demand, surplus] : demand;
    this.rows = sent.length;
    this.columns = taken.length;
    this.amounts = sent.concat(taken);
    this.unlimited = sumUnits(sent) + 1n;
  }

  /** The cost, or the profit, as the user gave it. */
  givenCost(row: number, column: number): number | null {
    return this.isDummy(row, column) ? 0 : costAt(this.problem, row, column);
  }

  capacity(row: number, column: number): bigint {
    const limit = this.isDummy(row, column) ? null : capacityAt(this.problem, row, column);
    const units = limit === null ? this.unlimited : toUnits(limit, this.quantities.places);
    return units < this.unlimited ? units : this.unlimited;
  }

  private isDummy(row: number, column: number): boolean {
    return row === this.problem.supply.length || column === this.problem.demand.length;
  }
}

/** Three routes that each carry a third can carry 1, so rounded capacities widen the slack. */
function quantitiesWithCapacities(problem: Problem): Quantities {
  const capacity = problem.capacity ?? [];
  const places = capacity.reduce((most, limits) => commonPlaces(limits, most), 0);
  const quantities = exactQuantities(problem, places);
  if (places === 0) return quantities;
  const [supply, demand] = [sumUnits(quantities.supply), sumUnits(quantities.demand)];
  const slack = (supply < demand ? supply : demand) / ROUNDING_PARTS;
  const isRounded = (limit: number | null): boolean => limit !== null && roundingError(limit) > 0;
  if (slack === 0n || !capacity.some((limits) => limits.some(isRounded))) return quantities;
  return { ...quantities, roundingSlack: quantities.roundingSlack + slack };
}
