import { Arcs } from "./arcs";
import { isLongSide, type Graph } from "./graph";
import { NONE, Tree, type Span } from "./tree";

/**
 * A quantity in whole units: a double if the problem's total is exact as one, else a bigint. The
 * pivot only adds, subtracts and compares amounts of one kind, which reads the same for both, but
 * TypeScript has no type for "both of one kind".
 */
type Amount = number;
type Amounts = { [node: number]: Amount };

/** The arc above `top` blocks the loop at `theta`, on the path from `hook` up to the apex. */
type Block = { apex: number; top: number; hook: number; theta: Amount };

export type Flow = { row: number; column: number; units: bigint };

/**
 * A basic plan: a spanning tree of arcs, with every other route empty or full. A node that hangs
 * from the root does so by an artificial arc, which carries what the node has yet to send or take.
 *
 * The tree is strongly feasible: each node can send something up to the root, which rules out
 * cycling. (A column that takes nothing can't, but it stays a leaf, on no other node's path.)
 */
export class Basis {
  readonly tree: Tree;
  readonly arcs = new Arcs();
  /** The cost of sending one unit from each node's parent down to it. */
  readonly costDown: Float64Array;
  /** How much more each node can send to its parent, and take from it. */
  private readonly roomUp: Amounts;
  private readonly roomDown: Amounts;
  private readonly toAmount: (units: bigint) => Amount;
  private readonly unlimited: Amount;

  /** Starts with nothing shipped. */
  constructor(readonly graph: Graph) {
    const { amounts, rows, unlimited } = graph;
    const fitsDoubles = unlimited <= Number.MAX_SAFE_INTEGER;
    const nodes = amounts.length;
    this.toAmount = fitsDoubles ? Number : (units): Amount => units as unknown as Amount;
    this.unlimited = this.toAmount(unlimited);
    this.tree = new Tree(nodes, longSide(graph));
    this.costDown = new Float64Array(nodes);
    this.roomUp = fitsDoubles ? new Float64Array(nodes) : [];
    this.roomDown = fitsDoubles ? new Float64Array(nodes) : [];
    for (let node = 0; node < nodes; node++) {
      const amount = this.toAmount(amounts[node]);
      this.roomUp[node] = node < rows ? this.unlimited - amount : amount;
      this.roomDown[node] = this.unlimited - this.roomUp[node];
    }
  }

  /** Moves a route from the table to the arcs, unless it is closed or has been taken already. */
  admit(row: number, column: number): void {
    const { cells, rows, columns } = this.graph;
    const cost = cells[row * columns + column];
    if (cost === Infinity) return;
    cells[row * columns + column] = Infinity;
    this.arcs.add(row, rows + column, cost);
  }

  /** Puts the empty routes that pass the test back into the table. */
  dismiss(isUnwanted: (arc: number) => boolean): void {
    const { arcs } = this;
    const { cells, rows, columns } = this.graph;
    let kept = 0;
    for (let arc = 0; arc < arcs.count; arc++) {
      if (!arcs.isBackwards(arc) && isUnwanted(arc)) {
        cells[arcs.tail[arc] * columns + arcs.head[arc] - rows] = arcs.cost[arc];
      } else arcs.set(kept++, arcs.tail[arc], arcs.head[arc], arcs.cost[arc]);
    }
    arcs.count = kept;
  }

  /**
   * Sends as much as possible around the loop that the arc closes. The last arc to block, counted
   * from the loop's apex, leaves the tree and takes the entering arc's place among the arcs.
   * @returns The end of the arc that now heads the subtree that moved; NONE if the arc blocks itself.
   */
  pivot(entering: number): number {
    const { arcs, tree, costDown } = this;
    const tail = arcs.tail[entering];
    const head = arcs.head[entering];
    const cost = arcs.cost[entering];
    const capacity = this.capacityBetween(tail, head);
    const { apex, top, hook, theta } = this.findBlock(tail, head, capacity);
    if (theta > 0) this.send(theta, tail, head, apex);
    if (hook === head) {
      this.leave(entering, tree.parent[top], top, costDown[top]);
      this.enter(head, top, cost, theta, capacity - theta);
      tree.rehang(top, head, tail, apex);
    } else if (hook === tail) {
      this.leave(entering, top, tree.parent[top], -costDown[top]);
      this.enter(tail, top, -cost, capacity - theta, theta);
      tree.rehang(top, tail, head, apex);
    } else arcs.set(entering, head, tail, -cost);
    return hook;
  }

  /** Swaps the idle arc above a row for an idle artificial one. */
  cutLoose(row: number): void {
    const { tree, costDown } = this;
    this.arcs.add(row, tree.parent[row], -costDown[row]);
    this.roomUp[row] = this.unlimited;
    tree.rehang(row, row, tree.root, tree.root);
  }

  hangsFromRoot(node: number): boolean {
    return this.tree.parent[node] === this.tree.root;
  }

  /** Whether the arc above the node carries nothing. */
  isIdle(node: number): boolean {
    return !(this.flowAbove(node) > 0);
  }

  /** Whether the node has yet to send or take something. */
  isWaiting(node: number): boolean {
    return this.hangsFromRoot(node) && !this.isIdle(node);
  }

  leftOver(node: number): bigint {
    return this.hangsFromRoot(node) ? BigInt(this.flowAbove(node)) : 0n;
  }

  /** The routes that carry something, by row and then by column. */
  flows(): Flow[] {
    const { arcs, tree } = this;
    const flows: Flow[] = [];
    const record = (one: number, other: number, amount: Amount): void => {
      const column = Math.max(one, other) - this.graph.rows;
      flows.push({ row: Math.min(one, other), column, units: BigInt(amount) });
    };
    for (let node = 0; node < tree.root; node++) {
      if (this.hangsFromRoot(node) || this.isIdle(node)) continue;
      record(node, tree.parent[node], this.flowAbove(node));
    }
    for (let arc = 0; arc < arcs.count; arc++) {
      if (!arcs.isBackwards(arc)) continue;
      record(arcs.tail[arc], arcs.head[arc], this.capacityBetween(arcs.tail[arc], arcs.head[arc]));
    }
    return flows.sort((a, b) => a.row - b.row || a.column - b.column);
  }

  private flowAbove(node: number): Amount {
    return node < this.graph.rows ? this.roomDown[node] : this.roomUp[node];
  }

  private capacityBetween(one: number, other: number): Amount {
    const { capacity, rows } = this.graph;
    if (!capacity) return this.unlimited;
    return this.toAmount(capacity(Math.min(one, other), Math.max(one, other) - rows));
  }

  /** Climbs from both ends until they meet, always on the side with the smaller subtree. */
  private findBlock(tail: number, head: number, capacity: Amount): Block {
    const { roomUp, roomDown } = this;
    const { parent, size } = this.tree;
    let tailRoom = capacity;
    let headRoom = capacity;
    let tailTop = NONE;
    let headTop = NONE;
    let apex = tail;
    for (let other = head; apex !== other;) {
      if (size[apex] < size[other]) {
        if (roomDown[apex] < tailRoom) {
          tailRoom = roomDown[apex];
          tailTop = apex;
        }
        apex = parent[apex];
      } else {
        if (roomUp[other] <= headRoom) {
          headRoom = roomUp[other];
          headTop = other;
        }
        other = parent[other];
      }
    }
    return headTop !== NONE && headRoom <= tailRoom
      ? { apex, top: headTop, hook: head, theta: headRoom }
      : { apex, top: tailTop, hook: tailTop === NONE ? NONE : tail, theta: tailRoom };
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

  /** An artificial arc that has left the tree is never needed again. */
  private leave(slot: number, tail: number, head: number, cost: number): void {
    const { root } = this.tree;
    if (tail === root || head === root) this.arcs.remove(slot);
    else this.arcs.set(slot, tail, head, cost);
  }

  /** The path from `hook` to `top` turns over, so each of its arcs passes to its other end. */
  private enter(hook: number, top: number, cost: number, up: Amount, down: Amount): void {
    const { costDown, roomUp, roomDown } = this;
    const { parent } = this.tree;
    for (let node = hook; ; node = parent[node]) {
      const formerCost = costDown[node];
      const formerUp = roomUp[node];
      const formerDown = roomDown[node];
      costDown[node] = cost;
      roomUp[node] = up;
      roomDown[node] = down;
      if (node === top) return;
      cost = -formerCost;
      up = formerDown;
      down = formerUp;
    }
  }
}

function longSide({ rows, columns }: Graph): Span {
  if (isLongSide(columns, rows)) return { from: rows, to: rows + columns };
  return { from: 0, to: isLongSide(rows, columns) ? rows : 0 };
}
