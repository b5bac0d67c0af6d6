import type { Room } from "./residual";

export type Arc = [from: number, to: number];

/** A part of the residual graph. `neighbours` names both ends of an edge, whichever has room. */
export type Subgraph = { neighbours: number[][]; room(from: number, to: number): Room };

/** The arcs of a path with room, as few as possible. */
export function findPath(graph: Subgraph, start: number, end: number): Arc[] | undefined {
  const cameFrom = new Map([[start, start]]);
  // A Map's iterator visits the entries added on the way, which makes it the queue.
  for (const from of cameFrom.keys()) {
    for (const to of graph.neighbours[from]) {
      if (cameFrom.has(to) || graph.room(from, to) === 0n) continue;
      cameFrom.set(to, from);
      if (to === end) return traceBack(cameFrom, start, end);
    }
  }
  return undefined;
}

export function leastRoom(graph: Subgraph, arcs: Arc[]): Room {
  return arcs
    .map(([from, to]) => graph.room(from, to))
    .reduce((least, room) => (room !== null && (least === null || room < least) ? room : least));
}

/** The most that can go from start to end, by Edmonds and Karp's method. */
export function maxFlow(graph: Subgraph, start: number, end: number): Room {
  const size = graph.neighbours.length;
  const sent = new Map<number, bigint>();
  const sentOn = (from: number, to: number): bigint => sent.get(from * size + to) ?? 0n;
  const rest: Subgraph = {
    neighbours: graph.neighbours,
    room: (from, to) => {
      const room = graph.room(from, to);
      return room === null ? null : room - sentOn(from, to) + sentOn(to, from);
    },
  };

  let total = 0n;
  for (let path = findPath(rest, start, end); path; path = findPath(rest, start, end)) {
    const amount = leastRoom(rest, path);
    if (amount === null) return null;
    for (const [from, to] of path) sent.set(from * size + to, sentOn(from, to) + amount);
    total += amount;
  }
  return total;
}

function traceBack(cameFrom: Map<number, number>, start: number, end: number): Arc[] {
  const arcs: Arc[] = [];
  for (let to = end; to !== start;) {
    const from = cameFrom.get(to) ?? start;
    arcs.push([from, to]);
    to = from;
  }
  return arcs.reverse();
}
