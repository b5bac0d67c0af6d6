import { type Arc, findPath, type Subgraph } from "./flow";

/**
 * The edges, lower node first, that lie on a cycle with room which doesn't just go there and back.
 * By Boesch and Tindell's theorem, those are the edges inside a strong component but its bridges.
 */
export function edgesOnCycles(graph: Subgraph): Arc[] {
  const component = strongComponents(graph);
  const isPassable = (a: number, b: number): boolean =>
    graph.room(a, b) !== 0n || graph.room(b, a) !== 0n;
  return withoutBridges(
    graph.neighbours.map((others, node) =>
      others.filter((other) => component[other] === component[node] && isPassable(node, other)),
    ),
  );
}

/** A cycle with room through an edge, in whichever direction there is one. */
export function cycleThrough(graph: Subgraph, [a, b]: Arc): Arc[] | undefined {
  const along = (from: number, to: number): Arc[] | undefined => {
    if (graph.room(from, to) === 0n) return undefined;
    const room: Subgraph["room"] = (x, y) => (x === to && y === from ? 0n : graph.room(x, y));
    const back = findPath({ ...graph, room }, to, from);
    return back && [[from, to], ...back];
  };
  return along(a, b) ?? along(b, a);
}

/** Kosaraju's method: for each node, the first node found of its component. */
function strongComponents(graph: Subgraph): number[] {
  const component: number[] = new Array(graph.neighbours.length).fill(-1);
  for (const root of finishingOrder(graph).reverse()) {
    if (component[root] >= 0) continue;
    component[root] = root;
    const members = [root];
    for (const to of members) {
      for (const from of graph.neighbours[to]) {
        if (component[from] >= 0 || graph.room(from, to) === 0n) continue;
        component[from] = root;
        members.push(from);
      }
    }
  }
  return component;
}

/** Depth first, with a stack of its own: a path may be longer than the call stack allows. */
function finishingOrder({ neighbours, room }: Subgraph): number[] {
  const order: number[] = [];
  const tried: number[] = new Array(neighbours.length).fill(-1);
  for (const root of neighbours.keys()) {
    if (tried[root] >= 0) continue;
    tried[root] = 0;
    const stack = [root];
    while (stack.length > 0) {
      const from = stack[stack.length - 1];
      const to = neighbours[from].at(tried[from]++);
      if (to === undefined) {
        order.push(from);
        stack.pop();
      } else if (tried[to] < 0 && room(from, to) !== 0n) {
        tried[to] = 0;
        stack.push(to);
      }
    }
  }
  return order;
}

/** An edge of a spanning forest is a bridge unless some other edge closes a loop over it. */
function withoutBridges(neighbours: number[][]): Arc[] {
  const { parent, depth } = spanningForest(neighbours);
  const edges = neighbours.flatMap((others, a) =>
    others.filter((b) => a < b).map((b): Arc => [a, b]),
  );
  const childEnd = ([a, b]: Arc): number => (parent[a] === b ? a : parent[b] === a ? b : -1);

  const loopedOver = new Set<number>();
  for (let [a, b] of edges.filter((edge) => childEnd(edge) < 0)) {
    while (a !== b) {
      if (depth[a] < depth[b]) [a, b] = [b, a];
      loopedOver.add(a);
      a = parent[a];
    }
  }
  return edges.filter((edge) => childEnd(edge) < 0 || loopedOver.has(childEnd(edge)));
}

function spanningForest(neighbours: number[][]): { parent: number[]; depth: number[] } {
  const parent: number[] = new Array(neighbours.length).fill(-1);
  const depth: number[] = new Array(neighbours.length).fill(-1);
  for (const root of neighbours.keys()) {
    if (depth[root] >= 0) continue;
    depth[root] = 0;
    const queue = [root];
    for (const node of queue) {
      for (const child of neighbours[node]) {
        if (depth[child] >= 0) continue;
        [parent[child], depth[child]] = [node, depth[node] + 1];
        queue.push(child);
      }
    }
  }
  return { parent, depth };
}
