import { commonPlaces, sumUnits, toUnits } from "../problem/decimal";
import { exactQuantities, type Quantities } from "../problem/quantities";
import type { Problem } from "../problem/types";

/**
 * The balanced problem as a graph. A dummy row or column, with free and unlimited routes, comes
 * last where one is needed. Row r is node r, and column c is node rows + c.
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
    const capacityPlaces = (problem.capacity ?? []).reduce(
      (places, row) => Math.max(places, commonPlaces(row)),
      0,
    );
    this.quantities = exactQuantities(problem, capacityPlaces);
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
    return this.isDummy(row, column) ? 0 : this.problem.costs[row][column];
  }

  givenCapacity(row: number, column: number): number | null {
    const { capacity } = this.problem;
    return !capacity || this.isDummy(row, column) ? null : capacity[row][column];
  }

  capacity(row: number, column: number): bigint {
    const limit = this.givenCapacity(row, column);
    const units = limit === null ? this.unlimited : toUnits(limit, this.quantities.places);
    return units < this.unlimited ? units : this.unlimited;
  }

  private isDummy(row: number, column: number): boolean {
    return row === this.problem.supply.length || column === this.problem.demand.length;
  }
}
