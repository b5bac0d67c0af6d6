import { Arcs } from "./arcs";
import type { Network } from "./network";
import { NONE, Tree } from "./tree";

/**
 * A quantity in whole units: a double if the problem's total is exact as one, else a bigint. The
 * pivot only adds, subtracts and compares amounts of one kind, which reads the same for both, but
 * TypeScript has no type for "both of one kind".
 */
type Amount = number;
type Amounts = { [node: number]: Amount };

export type Flow = { row: number; column: number; units: bigint };

/**
 * A basic plan: a spanning tree of arcs, with every other arc empty or full. A node that hangs from
 * the root does so by an artificial arc, which carries what the node has yet to send or take.
 *
 * The tree is strongly feasible: each node can send something up to the root. That rules out
 * cycling. (A column that takes nothing can't, but it stays a leaf, on no other node's path.)
 */
export class Basis {
  readonly tree: Tree;
  readonly arcs = new Arcs();
  /** The arc between each node and its parent; NONE if it is artificial. */
  readonly arcAbove: Int32Array;
  /** How much more each node can send to its parent, and take from it. */
  private readonly roomUp: Amounts;
  private readonly roomDown: Amounts;
  private readonly toAmount: (units: bigint) => Amount;
  private readonly unlimited: Amount;

  constructor(readonly network: Network) {
    const { amounts, rows, unlimited } = network;
    const fitsDoubles = unlimited <= Number.MAX_SAFE_INTEGER;
    const nodes = amounts.length;
    this.toAmount = fitsDoubles ? Number : (units): Amount => units as unknown as Amount;
    this.unlimited = this.toAmount(unlimited);
    this.tree = new Tree(nodes);
    this.arcAbove = new Int32Array(nodes).fill(NONE);
    this.roomUp = fitsDoubles ? new Float64Array(nodes) : [];
    this.roomDown = fitsDoubles ? new Float64Array(nodes) : [];
    for (let node = 0; node < nodes; node++) {
      const amount = this.toAmount(amounts[node]);
      this.roomUp[node] = node < rows ? this.unlimited - amount : amount;
      this.roomDown[node] = this.unlimited - this.roomUp[node];
    }
  }

  /**
   * Sends as much as possible around the loop that the arc closes, and swaps the arc for the last
   * one that blocks, counted from the loop's apex.
   * @returns The end of the arc that now heads the subtree that moved; NONE if the arc itself blocks.
   */
  pivot(entering: number): number {
    const { tree, arcs, roomUp, roomDown } = this;
    const { parent, size } = tree;
    const tail = arcs.tail[entering];
    const head = arcs.head[entering];
    const capacity = this.capacityOf(entering);

    let tailRoom = capacity;
    let headRoom = capacity;
    let tailBlock = NONE;
    let headBlock = NONE;
    let apex = tail;
    for (let other = head; apex !== other;) {
      if (size[apex] < size[other]) {
        if (roomDown[apex] < tailRoom) {
          tailRoom = roomDown[apex];
          tailBlock = apex;
        }
        apex = parent[apex];
      } else {
        if (roomUp[other] <= headRoom) {
          headRoom = roomUp[other];
          headBlock = other;
        }
        other = parent[other];
      }
    }

    const onHeadSide = headBlock !== NONE && headRoom <= tailRoom;
    const theta = onHeadSide ? headRoom : tailRoom;
    if (theta > 0) this.send(theta, tail, head, apex);
    if (onHeadSide) {
      this.leave(headBlock, parent[headBlock]);
      this.enter(entering, head, headBlock, theta, capacity - theta);
      tree.rehang(headBlock, head, tail, apex);
      return head;
    }
    if (tailBlock === NONE) {
      arcs.pointFrom(entering, head);
      return NONE;
    }
    this.leave(tailBlock, tailBlock);
    this.enter(entering, tail, tailBlock, capacity - theta, theta);
    tree.rehang(tailBlock, tail, head, apex);
    return tail;
  }

  /** What each node has yet to send or take. */
  leftOver(): bigint[] {
    return Array.from(this.arcAbove, (arc, node) => (arc === NONE ? this.flowAbove(node) : 0n));
  }

  /** The routes that carry something, by row and then by column. */
  flows(): Flow[] {
    const { arcs, arcAbove, network } = this;
    const nodeBelow = new Int32Array(arcs.count).fill(NONE);
    arcAbove.forEach((arc, node) => {
      if (arc !== NONE) nodeBelow[arc] = node;
    });
    const flows: Flow[] = [];
    nodeBelow.forEach((node, arc) => {
      if (node === NONE && !arcs.isBackwards(arc)) return;
      const row = arcs.rowNode(arc);
      const column = arcs.columnNode(arc) - network.rows;
      const units = node === NONE ? network.capacity(row, column) : this.flowAbove(node);
      if (units > 0n) flows.push({ row, column, units });
    });
    return flows.sort((a, b) => a.row - b.row || a.column - b.column);
  }

  private flowAbove(node: number): bigint {
    return BigInt(node < this.network.rows ? this.roomDown[node] : this.roomUp[node]);
  }

  private capacityOf(arc: number): Amount {
    const { arcs, network } = this;
    if (!network.problem.capacity) return this.unlimited;
    return this.toAmount(network.capacity(arcs.rowNode(arc), arcs.columnNode(arc) - network.rows));
  }

  private send(theta: Amount, tail: number, head: number, apex: number): void {
    const { roomUp, roomDown } = this;
    const { parent } = this.tree;
    for (let node = tail; node !== apex; node = parent[node]) {
      roomDown[node] -= theta;
      roomUp[node] += theta;
    }
    for (let node = head; node !== apex; node = parent[node]) {
      roomUp[node] -= theta;
      roomDown[node] += theta;
    }
  }

  /** The arc above `top` leaves the tree, with room only for what `sender` sends. */
  private leave(top: number, sender: number): void {
    if (this.arcAbove[top] !== NONE) this.arcs.pointFrom(this.arcAbove[top], sender);
  }

  /** The path from `hook` to `top` turns over, so each of its arcs passes to its other end. */
  private enter(arc: number, hook: number, top: number, up: Amount, down: Amount): void {
    const { arcAbove, roomUp, roomDown } = this;
    const { parent } = this.tree;
    for (let node = hook; ; node = parent[node]) {
      const oldArc = arcAbove[node];
      const oldUp = roomUp[node];
      const oldDown = roomDown[node];
      arcAbove[node] = arc;
      roomUp[node] = up;
      roomDown[node] = down;
      if (node === top) return;
      arc = oldArc;
      up = oldDown;
      down = oldUp;
    }
  }
}
