import type { Basis } from "./basis";
import { longestPath, type CostTable } from "./cost-table";
import type { Pricing } from "./simplex";
import { NONE } from "./tree";

/** Prices in doubles, which are exact on the whole numbers of a CostTable. */
export class FastPricing implements Pricing {
  /** An arc's reduced cost is its cost, plus its tail's potential, less its head's. */
  readonly potential: Float64Array;
  private cursor = 0;

  constructor(
    private readonly basis: Basis,
    private readonly table: CostTable,
  ) {
    const { network, tree } = basis;
    const dearerThanAnyPath = longestPath(network) * table.largest + 1;
    this.potential = new Float64Array(tree.root + 1).fill(dearerThanAnyPath, network.rows, -1);
  }

  admitRoutes(): boolean {
    const { arcs, network } = this.basis;
    const { rows, columns } = network;
    const { cells } = this.table;
    const { potential } = this;
    const before = arcs.count;
    const best = new Float64Array(columns);
    const bestRow = new Int32Array(columns).fill(NONE);
    const admit = (row: number, column: number): void => {
      const cell = row * columns + column;
      if (cells[cell] === Infinity) return;
      arcs.add(row, rows + column, cells[cell]);
      cells[cell] = Infinity;
    };
    for (let row = 0; row < rows; row++) {
      let least = 0;
      let choice = NONE;
      for (let column = 0; column < columns; column++) {
        const reduced = cells[row * columns + column] + potential[row] - potential[rows + column];
        if (reduced < least) {
          least = reduced;
          choice = column;
        }
        if (reduced < best[column]) {
          best[column] = reduced;
          bestRow[column] = row;
        }
      }
      if (choice !== NONE) admit(row, choice);
    }
    bestRow.forEach((row, column) => row !== NONE && admit(row, column));
    return arcs.count > before;
  }

  findEntering(): number {
    const { tail, head, cost, count } = this.basis.arcs;
    const { potential } = this;
    const block = Math.ceil(Math.sqrt(count));
    let least = 0;
    let entering = NONE;
    for (let seen = 0; seen < count && entering === NONE;) {
      const end = Math.min(this.cursor + block, count);
      for (let arc = this.cursor; arc < end; arc++) {
        const reduced = cost[arc] + potential[tail[arc]] - potential[head[arc]];
        if (reduced < least) {
          least = reduced;
          entering = arc;
        }
      }
      seen += end - this.cursor;
      this.cursor = end % count;
    }
    return entering;
  }

  reprice(entering: number, hook: number): void {
    const { tail, head, cost } = this.basis.arcs;
    const { next, size } = this.basis.tree;
    const { potential } = this;
    const reduced = cost[entering] + potential[tail[entering]] - potential[head[entering]];
    const shift = hook === head[entering] ? reduced : -reduced;
    for (let left = size[hook], node = hook; left > 0; left--, node = next[node]) {
      potential[node] += shift;
    }
  }
}
