import fc from "fast-check";
import type { Problem } from "../../src/problem/types";
import { solve } from "../../src/solver/solve";
import cases from "../fixtures/problems.json";
import { highsOracle, type Oracle } from "../support/highs";
import { smallProblems } from "../support/problems";

let highs: Oracle;
beforeAll(async () => {
  highs = await highsOracle();
});

function bestTotal(problem: Problem) {
  const solution = solve(problem);
  return solution.status === "optimal" ? solution.total : null;
}

function expectSameTotal(actual: number | null, expected: number | null) {
  if (expected === null || actual === null) expect(actual).toBe(expected);
  else expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(expected)));
}

test.each(cases)("$id has its published optimum", ({ problem, optimum }) => {
  expectSameTotal(bestTotal(problem as Problem), optimum);
});

test.each([false, true])("HiGHS agrees on small problems (capacities: %s)", (capacities) => {
  fc.assert(
    fc.property(smallProblems({ size: 6, capacities }), (problem) =>
      expectSameTotal(bestTotal(problem), highs(problem)),
    ),
    { seed: 1, numRuns: 1500 },
  );
});
