import { commonPlaces, fromUnits, toUnits } from "../problem/decimal";
import { exactQuantities } from "../problem/quantities";
import type { Cell, Problem } from "../problem/types";
import { finiteTotal } from "../problem/validate";
import { cellsOf, columnLine, rowLine } from "./cells";
import { add, compare, type Exact, least, M, type Order, plain, subtract, ZERO } from "./exact";
import type { Amount, BalancedProblem, Line } from "./types";

/** A balanced problem in exact units. It is always minimised: profits are held negated. */
export type Table = {
  costs: Exact[][];
  supply: bigint[];
  demand: bigint[];
  /** Every cell, row by row. */
  cells: Cell[];
  dummy: Line | null;
  /** −1 turns amounts back into profits. */
  sense: 1n | -1n;
  costPlaces: number;
  quantityPlaces: number;
  /** A quantity up to this size is rounding in the input. Mostly 0. */
  slack: bigint;
  /** The cost amounts with an M so far, by m and constant. Sharing them keeps a long run small. */
  amounts: Map<number, Map<number, Amount>>;
};

/** @param minPlaces Lets a plan with finer quantities than the problem's share their unit. */
export function balance(problem: Problem, minPlaces: number = 0): Table {
  const { supply, demand, places, surplus, roundingSlack } = exactQuantities(problem, minPlaces);
  const sense = problem.objective === "max" ? -1n : 1n;
  const costPlaces = commonPlaces(problem.costs.flat());
  const costs = problem.costs.map((row) =>
    row.map((cost) => (cost === null ? M : plain(sense * toUnits(cost, costPlaces)))),
  );

  let dummy: Line | null = null;
  if (surplus > 0n) {
    dummy = columnLine(demand.length);
    demand.push(surplus);
    costs.forEach((row) => row.push(ZERO));
  } else if (surplus < 0n) {
    dummy = rowLine(supply.length);
    supply.push(-surplus);
    costs.push(demand.map(() => ZERO));
  }
  const cells = cellsOf([...supply.keys()], [...demand.keys()]);
  const scale = { sense, costPlaces, quantityPlaces: places, slack: roundingSlack } as const;
  return { costs, supply, demand, cells, dummy, ...scale, amounts: new Map() };
}

/** The costs "largest profit − profit", whose cheapest plan is the most profitable one. */
export function subtractedTable(table: Table): Table {
  const offset = subtract(ZERO, lowestOpenCost(table));
  const costs = table.costs.map((row) => row.map((cost) => (cost.m ? cost : add(cost, offset))));
  return { ...table, costs, sense: 1n };
}

export function describeTable(table: Table): BalancedProblem {
  const maximising = table.sense < 0n;
  return {
    objective: maximising ? "max" : "min",
    costs: table.costs.map((row) => row.map((cost) => costAmount(table, cost))),
    supply: table.supply.map((units) => quantityOf(table, units)),
    demand: table.demand.map((units) => quantityOf(table, units)),
    dummy: table.dummy,
    ...(maximising && {
      largestProfit: fromUnits(-lowestOpenCost(table).rest, table.costPlaces),
    }),
  };
}

export function costAt(table: Table, [row, column]: Cell): Exact {
  return table.costs[row][column];
}

export function isClosed(table: Table, cell: Cell): boolean {
  return costAt(table, cell).m !== 0n;
}

export function byCost(table: Table): Order<Cell> {
  return (a, b) => compare(costAt(table, a), costAt(table, b));
}

export function quantityOf(table: Table, units: bigint): number {
  return fromUnits(units, table.quantityPlaces);
}

/** A cost, potential or reduced cost as people see it: in profits when maximising. */
export function costAmount(table: Table, cost: Exact): Amount {
  const amount = toAmount(cost, table.sense, 0, table.costPlaces);
  if (typeof amount === "number") return amount;
  let known = table.amounts.get(amount.m);
  if (!known) table.amounts.set(amount.m, (known = new Map()));
  const shared = known.get(amount.constant);
  if (!shared) known.set(amount.constant, amount);
  return shared ?? amount;
}

/** A distance between two costs, which is the same between the profits. */
export function gapAmount(table: Table, gap: Exact): Amount {
  return toAmount(gap, 1n, 0, table.costPlaces);
}

/** A cost times a quantity. */
export function totalAmount(table: Table, total: Exact): Amount {
  const { sense, costPlaces, quantityPlaces } = table;
  return toAmount(total, sense, quantityPlaces, costPlaces + quantityPlaces);
}

function toAmount(value: Exact, sense: bigint, mPlaces: number, restPlaces: number): Amount {
  const constant = finiteTotal(fromUnits(sense > 0n ? value.rest : -value.rest, restPlaces));
  return value.m === 0n ? constant : { m: fromUnits(sense * value.m, mPlaces), constant };
}

function lowestOpenCost(table: Table): Exact {
  const [lowest] = least(table.costs.flat(), compare);
  return lowest.m === 0n ? lowest : ZERO;
}
