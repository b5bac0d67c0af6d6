import loadHighs from "highs";
import type { Problem } from "../../src/problem/types";

/** The best total in floating point, or null if the problem is infeasible. */
export type Oracle = (problem: Problem) => number | null;

/** HiGHS, a general LP solver that shares nothing with ours. Load it once, in `beforeAll`. */
export async function highsOracle(): Promise<Oracle> {
  const highs = await loadHighs();
  return (problem: Problem): number | null => {
    const result = highs.solve(linearProgram(problem));
    if (result.Status === "Infeasible") return null;
    if (result.Status !== "Optimal") throw new Error(`HiGHS ended with "${result.Status}".`);
    return result.ObjectiveValue;
  };
}

/** In CPLEX LP format. The variable `none` is fixed at 0 and keeps every sum from being empty. */
export function linearProgram({ costs, supply, demand, capacity, objective }: Problem): string {
  const sent = supply.map(() => ["none"]);
  const taken = demand.map(() => ["none"]);
  const terms = ["0 none"];
  const bounds = ["none = 0"];
  costs.forEach((line, row) =>
    line.forEach((cost, column) => {
      if (cost === null) return;
      const name = `x${row}_${column}`;
      const limit = capacity?.[row][column] ?? null;
      terms.push(`${cost < 0 ? "-" : "+"} ${Math.abs(cost)} ${name}`);
      sent[row].push(name);
      taken[column].push(name);
      if (limit !== null) bounds.push(`0 <= ${name} <= ${limit}`);
    }),
  );
  const hasSurplus = sum(supply) > sum(demand);
  return [
    objective === "max" ? "Maximize" : "Minimize",
    terms.join(" "),
    "Subject To",
    ...sent.map((names, row) => `${names.join(" + ")} ${hasSurplus ? "<=" : "="} ${supply[row]}`),
    ...taken.map((names, at) => `${names.join(" + ")} ${hasSurplus ? "=" : "<="} ${demand[at]}`),
    "Bounds",
    ...bounds,
    "End",
  ].join("\n");
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
