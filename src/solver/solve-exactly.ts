import { sumUnits } from "../problem/decimal";
import type { Problem } from "../problem/types";
import { validateFrame, validateProblem } from "../problem/validate";
import type { Watch } from "../problem/watch";
import type { ExactPlan, ExactPotentials, ExactSolution } from "./answer";
import { Basis, type Flow } from "./basis";
import { checkAnswer } from "./check";
import { readCosts } from "./cost-table";
import { ExactPricing } from "./exact-pricing";
import { FastPricing } from "./fast-pricing";
import { Network } from "./network";
import { findShortGroup } from "./short-group";
import { optimise } from "./simplex";

/** The checked answer, before any of it is rounded to a double. */
export function solveExactly(problem: Problem, onProgress?: Watch["onProgress"]): ExactSolution {
  validateFrame(problem);
  if (problem.capacity) validateProblem(problem);
  let rounds = 0;
  const answer = findAnswer(new Network(problem), () => onProgress?.(1 - 0.85 ** ++rounds));
  checkAnswer(problem, answer);
  onProgress?.(1);
  return answer;
}

function findAnswer(network: Network, onRound: () => void): ExactSolution {
  const table = readCosts(network);
  const basis = new Basis(network);
  optimise(basis, new FastPricing(basis, table), onRound);

  const leftOver = basis.leftOver();
  const shortfall = sumUnits(leftOver) / 2n;
  if (shortfall > network.quantities.roundingSlack) {
    const flows = basis.flows();
    const group = findShortGroup(network, flows, leftOver);
    return { status: "infeasible", ...planOf(network, flows), ...group, shortfall };
  }
  if (shortfall > 0n) {
    leftOver.forEach((units, node) => (network.amounts[node] -= units));
    return findAnswer(network, onRound);
  }

  const pricing = new ExactPricing(basis, table);
  if (!table.isExact) optimise(basis, pricing, onRound);
  const potentials = potentialsOf(network, pricing.potential, table.places);
  return { status: "optimal", ...planOf(network, basis.flows()), ...potentials };
}

function planOf({ quantities }: Network, flows: Flow[]): ExactPlan {
  const { supply, demand, surplus } = quantities;
  const unshipped = supply.map(() => 0n);
  const unmet = demand.map(() => 0n);
  const routes = [];
  for (const { row, column, units } of flows) {
    if (surplus < 0n && row === supply.length) unmet[column] = units;
    else if (column === demand.length) unshipped[row] = units;
    else routes.push({ source: row, destination: column, units });
  }
  return { quantities, routes, unshipped, unmet };
}

/** The dummy's potential is 0, or else the first source's. */
function potentialsOf(network: Network, potential: bigint[], costPlaces: number): ExactPotentials {
  const { problem, quantities, rows, columns } = network;
  const { supply, demand, surplus } = quantities;
  const zero = potential[surplus === 0n ? 0 : surplus < 0n ? rows - 1 : rows + columns - 1];
  const sign = problem.objective === "max" ? -1n : 1n;
  return {
    u: supply.map((_, row) => sign * (zero - potential[row])),
    v: demand.map((_, column) => sign * (potential[rows + column] - zero)),
    costPlaces,
  };
}
