import { isLongSide, scatter, type Graph } from "../simplex/graph";
import { readProfile } from "./structure";

/** A smaller problem, each of whose nodes is a group of like rows or like columns. */
export type Coarse = {
  graph: Graph;
  /** The fine nodes, group by group. A group has the costs of its first member. */
  members: Int32Array;
  /** Where each group starts in `members`, and then where the last one ends. */
  starts: number[];
};

const LARGEST_GROUP = 5;
const LARGEST_GROUP_OF_LONG_SIDE = 10;
/** Lines are compared by their costs to this many crossing lines. */
const LANDMARKS = 8;

/** Capacities are left out. The short side of a thin table stays as it is. */
export function coarsen(fine: Graph): Coarse {
  const members = new Int32Array(fine.rows + fine.columns).map((_, node) => node);
  const starts = [0];
  groupSide(fine, "rows", members, starts);
  const rows = starts.length - 1;
  groupSide(fine, "columns", members, starts);
  const columns = starts.length - 1 - rows;

  const amounts = new Array<bigint>(rows + columns).fill(0n);
  for (let group = 0, at = 0; at < members.length; at++) {
    if (at === starts[group + 1]) group++;
    amounts[group] += fine.amounts[members[at]];
  }
  const cells = new Float64Array(rows * columns);
  const firstColumns = new Int32Array(columns).map(
    (_, at) => members[starts[rows + at]] - fine.rows,
  );
  for (let row = 0; row < rows; row++) {
    const start = members[starts[row]] * fine.columns;
    for (let column = 0; column < columns; column++) {
      cells[row * columns + column] = fine.cells[start + firstColumns[column]];
    }
  }
  return {
    graph: { ...fine, rows, columns, amounts, cells, capacity: undefined },
    members,
    starts,
  };
}

/** The last line may be the dummy, which is like no other: it stays alone and is no landmark. */
function groupSide(
  fine: Graph,
  side: "rows" | "columns",
  members: Int32Array,
  starts: number[],
): void {
  const { rows, columns, cells } = fine;
  const [first, lines, crossLines] = side === "rows" ? [0, rows, columns] : [rows, columns, rows];
  const [stride, crossStride] = side === "rows" ? [columns, 1] : [1, columns];
  if (isLongSide(crossLines, lines)) {
    for (let line = 1; line <= lines; line++) starts.push(first + line);
    return;
  }
  const width = Math.min(LANDMARKS, crossLines);
  const landmarks = Array.from({ length: width }, (_, step) =>
    width === crossLines ? step : scatter(step, crossLines - 1),
  );
  const profiles = new Float64Array(lines * width);
  for (let line = 0; line < lines; line++) {
    const profile = profiles.subarray(line * width, (line + 1) * width);
    readProfile(profile, (step) => cells[line * stride + landmarks[step] * crossStride]);
  }
  const largest = isLongSide(lines, crossLines) ? LARGEST_GROUP_OF_LONG_SIDE : LARGEST_GROUP;
  const split = (from: number, to: number): void => {
    if (to - from <= largest) starts.push(to);
    else {
      const middle = from + divide(members.subarray(from, to), first, profiles, width);
      split(from, middle);
      split(middle, to);
    }
  };
  split(first, first + lines - 1);
  starts.push(first + lines);
}

/**
 * Divides the nodes at the mean of the landmark on which they differ most.
 * @returns How many of them, now in front, form the first part.
 */
function divide(nodes: Int32Array, first: number, profiles: Float64Array, width: number): number {
  const step = Math.ceil(nodes.length / 16);
  let [widest, landmark, mean] = [-Infinity, 0, 0];
  for (let candidate = 0; candidate < width; candidate++) {
    let [count, sum, squares] = [0, 0, 0];
    for (let at = 0; at < nodes.length; at += step, count++) {
      const cost = profiles[(nodes[at] - first) * width + candidate];
      sum += cost;
      squares += cost * cost;
    }
    const spread = squares - (sum * sum) / count;
    if (spread > widest) [widest, landmark, mean] = [spread, candidate, sum / count];
  }
  let below = 0;
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at];
    if (profiles[(node - first) * width + landmark] >= mean) continue;
    nodes[at] = nodes[below];
    nodes[below++] = node;
  }
  // A lopsided division would make the recursion deep and the groups tiny.
  const isFair = 8 * Math.min(below, nodes.length - below) >= nodes.length;
  return isFair ? below : nodes.length >> 1;
}
