export const NONE = -1;

/**
 * A rooted spanning tree, threaded in preorder: a node's subtree is the run of `size` nodes that
 * starts with it, follows `next` and ends with `last`. The thread is a ring through the root.
 */
export class Tree {
  readonly parent: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly last: Int32Array;
  readonly size: Int32Array;

  /** Starts as a star around the root, which is the highest node. */
  constructor(readonly root: number) {
    const nodes = root + 1;
    this.parent = new Int32Array(nodes).fill(root);
    this.next = new Int32Array(nodes);
    this.previous = new Int32Array(nodes);
    this.last = new Int32Array(nodes);
    this.size = new Int32Array(nodes).fill(1);
    for (let node = 0; node < nodes; node++) {
      this.link(node, (node + 1) % nodes);
      this.last[node] = node;
    }
    this.parent[root] = NONE;
    this.last[root] = root - 1;
    this.size[root] = nodes;
  }

  /**
   * Cuts off the subtree of `top` and hangs it below `anchor` by its node `hook`.
   * @param apex Where the paths from `top` and `anchor` to the root meet.
   */
  rehang(top: number, hook: number, anchor: number, apex: number): void {
    this.detach(top, apex);
    this.reroot(top, hook);
    this.attach(hook, anchor, apex);
  }

  private detach(top: number, apex: number): void {
    const { parent, last, size } = this;
    const before = this.previous[top];
    const end = last[top];
    this.link(before, this.next[end]);
    for (let node = parent[top]; node !== NONE && last[node] === end; node = parent[node]) {
      last[node] = before;
    }
    for (let node = parent[top]; node !== apex; node = parent[node]) size[node] -= size[top];
  }

  /** Each node on the path from `hook` to `top` follows its former child, with what it has left. */
  private reroot(top: number, hook: number): void {
    const { parent, next, previous, last, size } = this;
    const total = size[top];
    let child = hook;
    let node = parent[hook];
    let childSize = size[hook];
    let before = previous[hook];
    let after = next[last[hook]];
    let end = last[hook];
    while (child !== top) {
      const above = parent[node];
      const nodeSize = size[node];
      const beforeNode = previous[node];
      this.link(end, node);
      end = before;
      if (last[node] !== last[child]) {
        this.link(end, after);
        end = last[node];
        after = next[end];
      }
      parent[node] = child;
      size[node] = total - childSize;
      child = node;
      node = above;
      childSize = nodeSize;
      before = beforeNode;
    }
    for (node = top; node !== hook; node = parent[node]) last[node] = end;
    last[hook] = end;
    size[hook] = total;
  }

  private attach(hook: number, anchor: number, apex: number): void {
    const { parent, last, size } = this;
    const end = last[hook];
    parent[hook] = anchor;
    this.link(end, this.next[anchor]);
    this.link(anchor, hook);
    for (let node = anchor; node !== NONE && last[node] === anchor; node = parent[node]) {
      last[node] = end;
    }
    for (let node = anchor; node !== apex; node = parent[node]) size[node] += size[hook];
  }

  private link(first: number, second: number): void {
    this.next[first] = second;
    this.previous[second] = first;
  }
}
