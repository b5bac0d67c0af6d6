const FIRST_ROOM = 16;

/**
 * The arcs outside the tree that may enter it: a small part of a large table. An arc points the way
 * in which more can be sent, so a full route runs backwards, from column to row, at minus its cost.
 */
export class Arcs {
  count = 0;
  tail = new Int32Array(FIRST_ROOM);
  head = new Int32Array(FIRST_ROOM);
  cost = new Float64Array(FIRST_ROOM);

  add(tail: number, head: number, cost: number): void {
    if (this.count === this.tail.length) this.grow();
    this.set(this.count++, tail, head, cost);
  }

  set(arc: number, tail: number, head: number, cost: number): void {
    this.tail[arc] = tail;
    this.head[arc] = head;
    this.cost[arc] = cost;
  }

  /** The last arc takes its place. */
  remove(arc: number): void {
    const last = --this.count;
    this.set(arc, this.tail[last], this.head[last], this.cost[last]);
  }

  isBackwards(arc: number): boolean {
    return this.tail[arc] > this.head[arc];
  }

  reducedCost(arc: number, potential: Float64Array): number {
    return this.cost[arc] + potential[this.tail[arc]] - potential[this.head[arc]];
  }

  private grow(): void {
    const { tail, head, cost } = this;
    this.tail = new Int32Array(2 * this.count);
    this.head = new Int32Array(2 * this.count);
    this.cost = new Float64Array(2 * this.count);
    this.tail.set(tail);
    this.head.set(head);
    this.cost.set(cost);
  }
}
