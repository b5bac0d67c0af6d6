import { toUnits } from "../problem/decimal";
import type { Basis } from "./basis";
import type { CostTable } from "./cost-table";
import { ReducedCosts } from "./reduced-costs";
import type { Pricing } from "./simplex";
import { NONE } from "./tree";

/** Prices in bigints, to finish a feasible plan that is optimal for rounded costs. */
export class ExactPricing implements Pricing {
  readonly potential: bigint[];
  /** Of each arc from its row to its column, worked out when it is first needed. */
  private readonly costs: bigint[] = [];
  private readonly sign: number;
  private cursor = 0;

  constructor(
    private readonly basis: Basis,
    private readonly table: CostTable,
  ) {
    const { tree, arcAbove, network } = basis;
    this.sign = network.problem.objective === "max" ? -1 : 1;
    this.potential = new Array<bigint>(tree.root + 1).fill(0n);
    for (let node = tree.next[tree.root]; node !== tree.root; node = tree.next[node]) {
      if (arcAbove[node] === NONE) continue;
      const cost = this.cost(arcAbove[node]);
      this.potential[node] =
        this.potential[tree.parent[node]] + (node < network.rows ? -cost : cost);
    }
  }

  admitRoutes(): boolean {
    const { arcs, network } = this.basis;
    const { rows, columns } = network;
    const { cells, places } = this.table;
    const u = this.potential.slice(0, rows).map((units) => -units);
    const reduced = new ReducedCosts({ u, v: this.potential.slice(rows), costPlaces: places });
    const before = arcs.count;
    for (let row = 0; row < rows; row++) {
      for (let column = 0, found = 0; column < columns && found < 8; column++) {
        const cell = row * columns + column;
        if (cells[cell] === Infinity) continue;
        if (reduced.sign(this.minimised(row, column), row, column) >= 0) continue;
        arcs.add(row, rows + column, cells[cell]);
        cells[cell] = Infinity;
        found++;
      }
    }
    return arcs.count > before;
  }

  findEntering(): number {
    const { count } = this.basis.arcs;
    const block = Math.ceil(Math.sqrt(count));
    let least = 0n;
    let entering = NONE;
    for (let seen = 0; seen < count && (entering === NONE || seen < block); seen++) {
      const reduced = this.reducedCost(this.cursor);
      if (reduced < least) [least, entering] = [reduced, this.cursor];
      this.cursor = (this.cursor + 1) % count;
    }
    return entering;
  }

  reprice(entering: number, hook: number): void {
    const { arcs, tree } = this.basis;
    const reduced = this.reducedCost(entering);
    const shift = hook === arcs.head[entering] ? reduced : -reduced;
    for (let left = tree.size[hook], node = hook; left > 0; left--, node = tree.next[node]) {
      this.potential[node] += shift;
    }
  }

  private reducedCost(arc: number): bigint {
    const { arcs } = this.basis;
    const cost = arcs.isBackwards(arc) ? -this.cost(arc) : this.cost(arc);
    return cost + this.potential[arcs.tail[arc]] - this.potential[arcs.head[arc]];
  }

  private cost(arc: number): bigint {
    const { arcs, network } = this.basis;
    return (this.costs[arc] ??= toUnits(
      this.minimised(arcs.rowNode(arc), arcs.columnNode(arc) - network.rows),
      this.table.places,
    ));
  }

  private minimised(row: number, column: number): number {
    return this.sign * Number(this.basis.network.givenCost(row, column));
  }
}
