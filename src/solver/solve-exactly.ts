/**
 * The model: ship min(total supply, total demand) at the least cost, within open routes and their
 * capacities. A dummy line balances the table. The network simplex runs in doubles on costs that
 * are whole numbers, so nothing in it is ever rounded, and there are no tolerances. If the costs had
 * to be rounded to become whole, `refine` finishes the job. Memory is one double a route; a round
 * reads the table once, and a pivot takes time linear in the lines at worst.
 */

import { sumUnits } from "../problem/decimal";
import type { Problem } from "../problem/types";
import { validateFrame, validateProblem } from "../problem/validate";
import type { Watch } from "../problem/watch";
import type { ExactPlan, ExactPotentials, ExactSolution } from "./answer";
import { checkAnswer } from "./check";
import { findOptimum } from "./find-optimum";
import { Network } from "./network";
import { gainOf } from "./reduced-costs";
import { refine, type Proven } from "./refine";
import { findShortGroup } from "./short-group";
import type { Basis, Flow } from "./simplex/basis";
import { Pricing } from "./simplex/pricing";
import { wholeCosts } from "./whole-costs";

/** Nobody knows how many rounds are left, so each counts as this share of the remaining work. */
const SHARE_OF_A_ROUND = 0.08;

/** The checked answer, before any of it is rounded to a double. */
export function solveExactly(problem: Problem, onProgress?: Watch["onProgress"]): ExactSolution {
  validateFrame(problem);
  if (problem.capacity) validateProblem(problem);
  let remaining = 1;
  const onRound = (): void => onProgress?.(1 - (remaining *= 1 - SHARE_OF_A_ROUND));
  const answer = findAnswer(new Network(problem), onRound);
  checkAnswer(problem, answer);
  onProgress?.(1);
  return answer;
}

function findAnswer(network: Network, onRound: () => void): ExactSolution {
  const { graph, places, isExact } = wholeCosts(network);
  const basis = findOptimum(graph, onRound);
  const leftOver = network.amounts.map((_, node) => basis.leftOver(node));
  const shortfall = sumUnits(leftOver.slice(0, network.rows));
  if (shortfall > network.quantities.roundingSlack) {
    const flows = basis.flows();
    const group = findShortGroup(network, flows, leftOver);
    return { status: "infeasible", ...planOf(network, flows), ...group, shortfall };
  }
  if (shortfall > 0n) {
    // Only rounding in the input is left over: drop it, and solve what remains.
    leftOver.forEach((units, node) => (network.amounts[node] -= units));
    return findAnswer(network, onRound);
  }
  const proven = isExact ? asProven(network, basis) : refine(network, basis, places, onRound);
  const potentials = normalised(network, proven.potentials, places);
  return { status: "optimal", ...planOf(network, proven.basis.flows()), ...potentials };
}

/** Where no cost was rounded, the simplex's own potentials are the proof. */
function asProven({ problem, rows, amounts }: Network, basis: Basis): Proven {
  const { potential } = new Pricing(basis, () => 0);
  const gain = gainOf(problem);
  const potentials = amounts.map((_, node) =>
    BigInt((node < rows ? gain : -gain) * potential[node]),
  );
  return { basis, potentials };
}

function planOf({ quantities }: Network, flows: Flow[]): ExactPlan {
  const { supply, demand } = quantities;
  const unshipped = supply.map(() => 0n);
  const unmet = demand.map(() => 0n);
  const routes = [];
  for (const { row, column, units } of flows) {
    if (row === supply.length) unmet[column] = units;
    else if (column === demand.length) unshipped[row] = units;
    else routes.push({ source: row, destination: column, units });
  }
  return { quantities, routes, unshipped, unmet };
}

/** The dummy's potential is 0, or else the first source's. */
function normalised(network: Network, potentials: bigint[], costPlaces: number): ExactPotentials {
  const { quantities, rows, columns } = network;
  const { supply, demand, surplus } = quantities;
  const zeroRow = surplus < 0n ? rows - 1 : 0;
  const shift = surplus > 0n ? -potentials[rows + columns - 1] : potentials[zeroRow];
  return {
    u: supply.map((_, row) => potentials[row] - shift),
    v: demand.map((_, column) => potentials[rows + column] + shift),
    costPlaces,
  };
}
