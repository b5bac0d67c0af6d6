import { toUnits } from "../problem/decimal";
import type { Problem } from "../problem/types";
import type { ExactOptimal } from "../solver/answer";

/** How much more an arc can carry; null is no limit. */
export type Room = bigint | null;

/**
 * All the ways to change an optimal plan. An arc from a source to a destination ships more on that
 * route, and the arc back ships less. Arcs with room have no negative length, as the plan is optimal.
 */
export type Graph = {
  size: number;
  /** The nodes that an open route joins to this one, whether or not there is room. */
  across(node: number): number[];
  /** The arc's reduced cost. Its true cost is length − potential(from) + potential(to). */
  length(from: number, to: number): bigint;
  potential(node: number): bigint;
  room(from: number, to: number): Room;
};

/** Nodes are the rows and then the columns of the table, which includes the dummy. */
export type Residual = Graph & { rows: number; dummy: number };

/** Profits count as negative costs. The dummy is there in a balanced problem too, with no flow. */
export function residualGraph(
  problem: Problem,
  plan: ExactOptimal,
  dummySide: "source" | "destination",
): Residual {
  const sign = problem.objective === "max" ? -1n : 1n;
  const u = plan.u.map((value) => sign * value);
  const v = plan.v.map((value) => sign * value);
  const [sources, destinations] = [u.length, v.length];
  // The dummy's cheapest route gets reduced cost 0, so that none has a negative one.
  if (dummySide === "source") u.push(-largest(v));
  else v.push(-largest(u));
  const [rows, columns] = [u.length, v.length];

  const flows = new Map<number, bigint>();
  for (const { source, destination, units } of plan.routes) {
    flows.set(source * columns + destination, units);
  }
  if (dummySide === "source") {
    plan.unmet.forEach((units, column) => flows.set(sources * columns + column, units));
  } else {
    plan.unshipped.forEach((units, row) => flows.set(row * columns + destinations, units));
  }

  const costOf = (row: number, column: number): number | null =>
    row < sources && column < destinations ? problem.costs[row][column] : 0;
  const reduced = u.map((_, row) =>
    v.map((__, column) => {
      const cost = costOf(row, column);
      return cost === null ? 0n : sign * toUnits(cost, plan.costPlaces) - u[row] - v[column];
    }),
  );
  const flowOf = (row: number, column: number): bigint => flows.get(row * columns + column) ?? 0n;
  const spareOf = (row: number, column: number): Room => {
    const limit = problem.capacity?.[row]?.[column] ?? null;
    return limit === null ? null : toUnits(limit, plan.quantities.places) - flowOf(row, column);
  };

  // Room that only the rounding of the input makes, as when 5/7 + 4/7 misses 9/7, is none.
  const real = (room: Room): Room =>
    room !== null && room <= plan.quantities.roundingSlack ? 0n : room;

  const rowNodes = [...u.keys()];
  const columnNodes = v.map((_, column) => rows + column);
  return {
    size: rows + columns,
    rows,
    dummy: dummySide === "source" ? rows - 1 : rows + columns - 1,
    across: (node) =>
      node < rows
        ? columnNodes.filter((to) => costOf(node, to - rows) !== null)
        : rowNodes.filter((row) => costOf(row, node - rows) !== null),
    length: (from, to) => (from < rows ? reduced[from][to - rows] : -reduced[to][from - rows]),
    potential: (node) => (node < rows ? -u[node] : v[node - rows]),
    room: (from, to) => real(from < rows ? spareOf(from, to - rows) : flowOf(to, from - rows)),
  };
}

/** The same graph with every arc turned round. */
export function reversed(graph: Graph): Graph {
  return {
    ...graph,
    length: (from, to) => graph.length(to, from),
    potential: (node) => -graph.potential(node),
    room: (from, to) => graph.room(to, from),
  };
}

function largest(values: bigint[]): bigint {
  return values.reduce((most, value) => (value > most ? value : most));
}
