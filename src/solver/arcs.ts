const FIRST_ROOM = 64;

/**
 * The routes that the simplex works on: a small part of a large table. An arc points the way in
 * which more can be sent, so a full route runs backwards, from its column to its row, at minus its
 * cost. Row nodes come before column nodes.
 */
export class Arcs {
  count = 0;
  tail = new Int32Array(FIRST_ROOM);
  head = new Int32Array(FIRST_ROOM);
  cost = new Float64Array(FIRST_ROOM);

  add(tail: number, head: number, cost: number): number {
    if (this.count === this.tail.length) this.grow();
    this.tail[this.count] = tail;
    this.head[this.count] = head;
    this.cost[this.count] = cost;
    return this.count++;
  }

  isBackwards(arc: number): boolean {
    return this.tail[arc] > this.head[arc];
  }

  rowNode(arc: number): number {
    return Math.min(this.tail[arc], this.head[arc]);
  }

  columnNode(arc: number): number {
    return Math.max(this.tail[arc], this.head[arc]);
  }

  pointFrom(arc: number, node: number): void {
    if (this.tail[arc] === node) return;
    this.head[arc] = this.tail[arc];
    this.tail[arc] = node;
    this.cost[arc] = -this.cost[arc];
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
