import type { Network } from "./network";
import { costUnits, gainOf, ReducedCosts } from "./reduced-costs";
import type { Basis } from "./simplex/basis";
import { scatter } from "./simplex/graph";
import type { Pricing } from "./simplex/simplex";
import { NONE } from "./simplex/tree";

const ADMITTED_PER_NODE = 2;

/** Prices the given costs in bigints, to finish a full plan that is optimal for rounded ones. */
export class ExactPricing implements Pricing {
  /** As in FastPricing, in units of 10^−places. */
  readonly potential: bigint[];
  private readonly unitsOf: (cost: number) => bigint;
  private readonly gain: number;
  private cursor = 0;

  constructor(
    private readonly basis: Basis,
    private readonly network: Network,
    private readonly places: number,
  ) {
    this.unitsOf = costUnits(places);
    this.gain = gainOf(network.problem);
    this.potential = new Array<bigint>(basis.tree.root + 1).fill(0n);
    basis.tree.walkDown((node) => this.followParent(node));
    // Few of them will matter, and a scan finds those faster than pricing them all would.
    basis.dismiss(() => true);
  }

  findEntering(): number {
    const { count } = this.basis.arcs;
    const block = Math.sqrt(count);
    let least = 0n;
    let entering = NONE;
    for (let seen = 0; seen < count && (entering === NONE || seen < block); seen++) {
      this.cursor = (this.cursor + 1) % count;
      const reduced = this.reducedCost(this.cursor);
      if (reduced < least) [least, entering] = [reduced, this.cursor];
    }
    return entering;
  }

  reprice(hook: number): void {
    const { tree } = this.basis;
    if (tree.isFolded(hook)) return;
    const { potential } = this;
    const shift = this.belowParent(hook) - potential[hook];
    const after = tree.next[tree.last[hook]];
    for (let node = hook; node !== after; node = tree.next[node]) potential[node] += shift;
  }

  admitRoutes(): boolean {
    const { basis, network } = this;
    const { rows, columns, problem } = network;
    const { from, to } = basis.tree.foldable;
    for (let node = from; node < to; node++) this.followParent(node);
    const gain = BigInt(this.gain);
    const u = this.potential.slice(0, rows).map((units) => gain * units);
    const v = this.potential.slice(rows, -1).map((units) => -gain * units);
    const reduced = new ReducedCosts({ u, v, costPlaces: this.places }, this.gain);
    const before = basis.arcs.count;
    for (let row = 0; row < rows; row++) {
      const costs = problem.costs[row] ?? new Array<number>(columns).fill(0);
      this.admitFromRow(reduced, row, costs);
      const hasDummy = costs.length < columns;
      if (hasDummy && reduced.sign(0, row, columns - 1) === this.gain)
        basis.admit(row, columns - 1);
    }
    return basis.arcs.count > before;
  }

  /** Each row starts at another column, so that the rows don't all offer the same ones. */
  private admitFromRow(reduced: ReducedCosts, row: number, costs: (number | null)[]): void {
    const { basis } = this;
    const enough = basis.arcs.count + (ADMITTED_PER_NODE * basis.tree.root) / this.network.rows;
    const start = scatter(row, costs.length);
    for (const [from, to] of [
      [start, costs.length],
      [0, start],
    ]) {
      for (let column = from; basis.arcs.count < enough; column++) {
        column = reduced.nextGain(costs, row, column, to);
        if (column === to) break;
        basis.admit(row, column);
      }
    }
  }

  private reducedCost(arc: number): bigint {
    const { arcs, tree } = this.basis;
    const [tail, head] = [arcs.tail[arc], arcs.head[arc]];
    if (tree.isFolded(tail)) this.followParent(tail);
    if (tree.isFolded(head)) this.followParent(head);
    return this.cost(tail, head) + this.potential[tail] - this.potential[head];
  }

  private followParent(node: number): void {
    this.potential[node] = this.belowParent(node);
  }

  private belowParent(node: number): bigint {
    const parent = this.basis.tree.parent[node];
    return this.basis.hangsFromRoot(node) ? 0n : this.potential[parent] + this.cost(parent, node);
  }

  private cost(tail: number, head: number): bigint {
    const { network } = this;
    const given = network.givenCost(Math.min(tail, head), Math.max(tail, head) - network.rows);
    return this.unitsOf(Math.sign(tail - head) * this.gain * Number(given));
  }
}
