import { commonPlaces, fromUnits, sumUnits, toUnits } from "../../src/problem/decimal";
import type { Problem } from "../../src/problem/types";
import type { ExactOptimal } from "../../src/solver/answer";

/**
 * LP duality in plain bigints, without the engine's shortcuts: the plan is within all limits, and
 * its total is the bound that the potentials put on every plan. Returns that total.
 */
export function provenTotal(problem: Problem, answer: ExactOptimal): number {
  const { quantities, routes, u, v, costPlaces } = answer;
  const { supply, demand, surplus, places } = quantities;
  const sign = problem.objective === "max" ? -1n : 1n;
  expect(costPlaces).toBeGreaterThanOrEqual(commonPlaces(problem.costs.flat()));

  const [sent, taken] = [[...answer.unshipped], [...answer.unmet]];
  const faults: string[] = [];
  let total = 0n;
  for (const { source, destination, units } of routes) {
    const cost = problem.costs[source][destination];
    const limit = problem.capacity?.[source][destination] ?? null;
    if (cost === null || units <= 0n || (limit !== null && units > toUnits(limit, places))) {
      faults.push(`flow on ${source}, ${destination}`);
    }
    sent[source] += units;
    taken[destination] += units;
    total += units * toUnits(Number(cost), costPlaces);
  }
  expect([sent, taken]).toEqual([supply, demand]);
  expect(sumUnits([...answer.unshipped, ...answer.unmet])).toBe(surplus < 0n ? -surplus : surplus);

  let bound = sumUnits(
    [...supply, ...demand].map((units, at) => units * (u[at] ?? v[at - u.length])),
  );
  problem.costs.forEach((line, row) =>
    line.forEach((cost, column) => {
      const reduced = cost === null ? 0n : toUnits(cost, costPlaces) - u[row] - v[column];
      if (sign * reduced >= 0n) return;
      const limit = problem.capacity?.[row][column] ?? null;
      if (limit === null) faults.push(`reduced cost of ${row}, ${column}`);
      else bound += reduced * toUnits(limit, places);
    }),
  );
  const besideDummy = surplus > 0n ? u : surplus < 0n ? v : [];
  if (besideDummy.some((units) => sign * units > 0n)) faults.push("reduced cost of the dummy");
  expect(faults).toEqual([]);
  expect(total).toBe(bound);
  return fromUnits(total, places + costPlaces);
}
