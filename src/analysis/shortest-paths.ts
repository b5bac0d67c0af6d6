import { Heap } from "heap-js";
import { compareUnits } from "../problem/decimal";
import type { Graph } from "./residual";

/** By node; undefined where no path leads. */
export type Distances = (bigint | undefined)[];

type Offer = { from: number; rank: number; distance: bigint };

/**
 * Many searches in one graph, by Spira's method: each node's arcs are sorted once, and a search
 * takes them one at a time, so that it seldom looks at more than a few for each node.
 */
export class ShortestPaths {
  private readonly sortedHeads: Int32Array[] = [];

  constructor(private readonly graph: Graph) {}

  from(start: number): Distances {
    return this.search(start, -1);
  }

  /** The shortest way between two nodes other than the arc that joins them. */
  detour(start: number, end: number): bigint | undefined {
    return this.search(start, end)[end];
  }

  private search(start: number, end: number): Distances {
    const distances: Distances = new Array(this.graph.size).fill(undefined);
    const offers = new Heap<Offer>((a, b) => compareUnits(a.distance, b.distance));
    const offerNextArc = (from: number, firstRank: number): void => {
      const heads = this.headsOf(from);
      for (let rank = firstRank; rank < heads.length; rank++) {
        const to = heads[rank];
        if (distances[to] !== undefined || (from === start && to === end)) continue;
        offers.push({
          from,
          rank,
          distance: (distances[from] ?? 0n) + this.graph.length(from, to),
        });
        return;
      }
    };

    distances[start] = 0n;
    offerNextArc(start, 0);
    for (let offer = offers.pop(); offer; offer = offers.pop()) {
      const to = this.headsOf(offer.from)[offer.rank];
      if (distances[to] === undefined) {
        distances[to] = offer.distance;
        if (to === end) break;
        offerNextArc(to, 0);
      }
      offerNextArc(offer.from, offer.rank + 1);
    }
    return distances;
  }

  private headsOf(from: number): Int32Array {
    return (this.sortedHeads[from] ??= Int32Array.from(
      this.graph
        .across(from)
        .filter((to) => this.graph.room(from, to) !== 0n)
        .map((to) => ({ to, length: this.graph.length(from, to) }))
        .sort((a, b) => compareUnits(a.length, b.length)),
      (arc) => arc.to,
    ));
  }
}
