import { withChoice } from "../../src/method/choices";
import { explain, subtractFromLargest } from "../../src/method/explain";
import { PRESETS } from "../../src/method/presets";
import type { Explanation } from "../../src/method/types";
import { fullNotation } from "../../src/method/validate";
import type { Problem } from "../../src/problem/types";
import { solve } from "../../src/solver/solve";
import cases from "../fixtures/problems.json";
import { uniformProblem } from "../support/problems";
import { faultOf } from "./support";

const named = (id: string) => cases.find((one) => one.id === id).problem as Problem;
const filled = ({ start }: Explanation) => start.steps.map((step) => [...step.cell, step.quantity]);
const sunray = named("taha-sunray");
const degenerate = {
  costs: [
    [4, 9, 1],
    [8, 5, 7],
  ],
  supply: [10, 20],
  demand: [10, 15, 5],
};

describe("the start", () => {
  test("Vogel gives each round's penalties and what remains", () => {
    const [first, second] = explain(sunray, { start: "vogel" }).start.steps as any[];
    const penalties = (list: any[]) => list.map((one) => one?.penalty ?? null);
    expect(penalties(first.reason.rowPenalties)).toEqual([8, 2, 10]);
    expect(penalties(second.reason.columnPenalties)).toEqual([null, 5, 7, 7]);
    expect(first).toMatchObject({
      reason: { line: { kind: "row", index: 2 } },
      available: { supply: 10, demand: 5 },
      remaining: { supply: [15, 25, 5], demand: [0, 15, 15, 15] },
      crossedOut: [{ kind: "column", index: 0 }],
    });
  });

  test("Russell gives each round's table, with M", () => {
    const [first] = explain(named("hillier-metro-water"), { start: "russell" }).start.steps as any;
    const M = { m: 1, constant: 0 };
    expect(first.reason.rowDearest).toEqual([22, 19, M, M]);
    expect(first.reason.differences[3][4]).toEqual({ m: -2, constant: 0 });
    expect(first.cell).toEqual([3, 4]);
  });

  test.each([
    [{ northwestTie: "down" }, [1, 0, 0]],
    [{ northwestTie: "right" }, [0, 1, 0]],
    [{ choices: [1] }, [0, 1, 0]],
    [{ ...PRESETS.indian.method, start: "northwest" }, [0, 2, 0]],
  ])("%j puts the basic 0 at %j", (method: any, zero) => {
    expect(filled(explain(degenerate, method)).filter((step) => step[2] === 0)).toEqual([zero]);
  });

  test("ε passes over a cheaper cell that would close a loop", () => {
    const costs = [
      [1, 5, 9],
      [2, 5, 8],
      [7, 9, 5],
    ];
    const problem = { costs, supply: [10, 10, 5], demand: [5, 15, 5] };
    expect(filled(explain(problem, { zeroCell: "cheapest" })).at(-1)).toEqual([2, 0, 0]);
  });

  test("the dummy's cells come first by least cost, unless they are kept for last", () => {
    const kinds = (dummyCells: "ordinary" | "last") =>
      explain(named("ugc-net-2015-dec"), { start: "least-cost", dummyCells }).start.steps.map(
        ({ cell }) => cell[1] === 4,
      );
    expect(kinds("ordinary").indexOf(true)).toBe(0);
    expect(kinds("last").indexOf(true)).toBe(7);
  });
});

describe("a start plan of one's own", () => {
  const own = (problem: Problem, start: any) => explain(problem, { start });

  test("is completed to a basis", () => {
    const plan = [
      [10, 0, 0],
      [0, 15, 5],
    ];
    expect(filled(own(degenerate, plan)).at(-1)).toEqual([0, 2, 0]);
  });

  test("may have its dummy or not, whose cells count towards a loop", () => {
    const problem = { costs: [[1], [2]], supply: [4, 4], demand: [4] };
    const withDummy = [
      [0, 4],
      [4, 0],
    ];
    expect(own(problem, [[0], [4]]).iterations).toEqual(own(problem, withDummy).iterations);
    expect(own(problem, withDummy).iterations.map(({ total }) => total)).toEqual([8, 4]);
    expect(faultOf(() => own(problem, [[1.5], [2.5]])).code).toBe("start-plan-loop");
  });

  test("may differ from the problem by rounding", () => {
    const { start } = own(named("thirds-imbalance"), [[1 / 3, 1 / 3, 1 / 3]]);
    expect(start.total).toBeCloseTo(46 / 3, 12);
  });

  test.each([
    ["[[10,0,0]]", "must be 2 × 3"],
    ["[[10,0,0],[0,15,-5]]", "start[1][2] is -5"],
    ["[[10,0,0],7]", "start[1] is 7"],
    ["[[10,0,0],[0,15,6]]", "sends 21 from source 2, whose supply is 20"],
    ["[[9,1,0],[0,15,5]]", "brings 9 to destination 1, whose demand is 10"],
    ["[[5,5,0],[5,10,5]]", "form a loop: (2, 2) → (2, 1) → (1, 1) → (1, 2)"],
  ])("%s is refused", (plan, reason) => {
    expect(faultOf(() => own(degenerate, JSON.parse(plan))).message).toContain(reason);
  });
});

describe("ties", () => {
  test("one that a rule settles is named, and can go the other way", () => {
    const first = explain(sunray);
    const [tie] = first.ties;
    expect(tie).toMatchObject({ kind: "leaving", step: 0, value: 5, rule: "dearest", taken: 0 });
    const other = explain(sunray, withChoice(first.method, tie, 1));
    expect(other.iterations[0]).toMatchObject({ leaving: [1, 1], ties: [{ rule: "choice" }] });
  });

  test("a new choice drops the later ones", () => {
    const { method, ties } = explain(named("taha-chores"), { choices: [1, 1] });
    expect(withChoice(method, ties[0], 0).choices).toEqual([0]);
  });

  test("Bland's rule steps in when choices lead back to an earlier basis", () => {
    const costs = [
      [8, 3, 2, 8, 16],
      [16, 15, 14, 5, 16],
      [14, 10, 1, 14, 3],
      [0, 7, 8, 5, 1],
      [6, 8, 5, 19, 17],
    ];
    const problem = { costs, supply: Array(5).fill(0), demand: Array(5).fill(0) };
    const choices = [..."000000000110000000211010000001010"].map(Number);
    const { iterations } = explain(problem, { entering: "first-negative", choices });
    const bases = iterations.map(({ basis }) => JSON.stringify(basis));
    const repeat = bases.findIndex((basis, index) => bases.indexOf(basis) < index);
    expect(repeat).toBeGreaterThan(0);
    expect(iterations.map(({ antiCycling = false }) => antiCycling)).toEqual(
      bases.map((_, index) => index >= repeat && index < bases.length - 1),
    );
  });
});

test("maximising keeps the profits, and a closed route is −M", () => {
  const problem: Problem = { costs: [[null, 0.3]], supply: [2], demand: [1, 2], objective: "max" };
  const profits = explain(problem);
  expect(profits.start.total).toEqual({ m: -1, constant: 0.3 });
  expect(profits.iterations[0].reducedCosts[1][0]).toEqual({ m: 1, constant: 0.3 });
  expect(profits.iterations.at(-1).total).toBe(0.6);
  expect(subtractFromLargest(profits).balanced.costs).toEqual([
    [{ m: 1, constant: 0 }, 0],
    [0.3, 0.3],
  ]);
});

test("an infeasible ending names the closed routes that stay in use", () => {
  const problem = { costs: [[1, null]], supply: [5], demand: [3, 2] };
  expect(explain(problem).ending).toEqual({
    status: "infeasible",
    closedRoutes: [{ source: 0, destination: 1, quantity: 2 }],
    shortfall: 2,
  });
});

test("a shortfall that is only rounding is none", () => {
  const costs = [
    [3, 3, 3, null],
    [null, null, null, 1],
  ];
  const problem = { costs, supply: [1, 2], demand: [1 / 3, 1 / 3, 1 / 3, 1] };
  const tight = { ...problem, supply: [2, 2], demand: [2 / 3, 2 / 3, 2 / 3, 1] };
  expect(explain(problem).iterations.at(-1).total).toBeCloseTo(4, 12);
  expect(explain(tight).ending.status).toBe("optimal");
  expect(explain(tight).iterations.at(-1).total).toBeCloseTo(7, 12);
});

test("50 × 50 is explained, with the best stepping-stone loops", () => {
  const problem = uniformProblem(50, 50, 1);
  const { iterations } = explain(problem, { start: "vogel", evaluation: "stepping-stone" });
  expect(solve(problem)).toMatchObject({ total: iterations.at(-1).total });
  expect(iterations[0].steppingStones).toHaveLength(20);
  expect(iterations[0].steppingStones.map(({ loop }) => loop)).toContainEqual(iterations[0].loop);
});

test.each<[string, object, any]>([
  ["too-large-for-steps", uniformProblem(51, 2, 1), {}],
  ["steps-with-capacities", { capacity: sunray.costs }, {}],
  ["invalid-quantity", { supply: [1, 2, NaN] }, {}],
  ["total-too-large", { costs: [[1e300]], supply: [1e300], demand: [1e300] }, {}],
  ["not-settings", {}, "vogel"],
  ["unknown-setting", {}, { strat: "vogel" }],
  ["invalid-setting", {}, { start: "Vogel" }],
  ["invalid-setting", {}, { entering: 3 }],
  ["invalid-seed", {}, { seed: "x" }],
  ["invalid-choice", {}, { choices: [0.5] }],
  ["no-such-candidate", {}, { choices: [2] }],
  ["no-such-tie", {}, { choices: [0, null, 0] }],
])("%s is refused", (code, change, method) => {
  expect(faultOf(() => explain({ ...sunray, ...change }, method)).code).toBe(code);
});

test("capacities that limit nothing are no obstacle", () => {
  const capacity = sunray.costs.map((row) => row.map(() => null));
  expect(explain({ ...sunray, capacity }).start.total).toBe(520);
});

test("a notation gets its defaults, and a wrong value is refused", () => {
  expect(fullNotation({ shift: "h" })).toEqual(PRESETS.german.notation);
  expect(faultOf(() => fullNotation({ sign: "+" })).message).toContain("c-u-v, u+v-c");
});
