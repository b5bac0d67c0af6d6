import fc from "fast-check";
import { checkPlan } from "../../src/analysis/check-plan";
import { exactSum } from "../../src/problem/decimal";
import { solve } from "../../src/solver/solve";
import { allocationOf, bestTotal, feasibleProblems, totalOf } from "./support";

const problem = {
  costs: [
    [7, 4, 3],
    [5, 5, 6],
  ],
  supply: [12, 8],
  demand: [4, 10, 6],
};

test("a feasible plan is priced against the best, with the shipments that change", () => {
  expect(
    checkPlan(problem, [
      [4, 8, 0],
      [0, 2, 6],
    ]),
  ).toMatchObject({
    feasible: true,
    optimal: false,
    total: 106,
    breaches: [],
    best: {
      total: 82,
      saving: 24,
      changes: expect.arrayContaining([{ source: 0, destination: 0, from: 4, to: 0 }]),
    },
  });
});

test("the worst plan is feasible, and its changes lead to the best", () => {
  const property = fc.property(feasibleProblems, (problem) => {
    const opposite = { ...problem, objective: problem.objective === "max" ? "min" : "max" };
    const { routes } = solve(opposite as any) as any;
    const allocation = allocationOf(problem, routes);
    const { feasible, optimal, total, best } = checkPlan(problem, allocation);
    expect([feasible, total]).toEqual([true, totalOf(problem, routes)]);
    expect(optimal).toBe(total === bestTotal(problem));
    expect(best!.saving).toBe(Math.abs(exactSum([total, -best!.total])));
    for (const { source, destination, to } of best!.changes) allocation[source][destination] = to;
    expect(checkPlan(problem, allocation)).toMatchObject({
      optimal: true,
      total: bestTotal(problem),
    });
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test.each([
  [
    "over-supply",
    { supply: [12, 9] },
    [
      [4, 9, 0],
      [0, 1, 6],
    ],
  ],
  [
    "under-demand",
    { supply: [12, 9] },
    [
      [4, 8, 0],
      [0, 1, 6],
    ],
  ],
  [
    "over-demand",
    { demand: [4, 10, 7] },
    [
      [4, 8, 0],
      [0, 3, 5],
    ],
  ],
  [
    "under-supply",
    { demand: [4, 10, 7] },
    [
      [4, 8, 0],
      [0, 2, 5],
    ],
  ],
  [
    "negative",
    {},
    [
      [5, 7, 0],
      [-1, 3, 6],
    ],
  ],
  [
    "closed-route",
    {
      costs: [
        [null, 4, 3],
        [5, 5, 6],
      ],
    },
    [
      [4, 8, 0],
      [0, 2, 6],
    ],
  ],
  [
    "over-capacity",
    {
      capacity: [
        [3, null, null],
        [null, null, null],
      ],
    },
    [
      [4, 8, 0],
      [0, 2, 6],
    ],
  ],
])("a plan with the breach %s is infeasible", (kind, change, allocation) => {
  expect(checkPlan({ ...problem, ...change }, allocation)).toMatchObject({
    feasible: false,
    optimal: false,
    breaches: [{ kind }],
  });
});

test("floating-point dust, as Solver leaves it, breaks nothing", () => {
  const allocation = [
    [-1.7763568394002505e-15, 6.000000000000002, 6],
    [4, 3.9999999999999982, 0],
  ];
  expect(checkPlan(problem, allocation)).toMatchObject({ feasible: true, optimal: true });
});

test("one unit in 1e12 is a breach, and one cent beside 1e32 is a saving", () => {
  expect(checkPlan({ costs: [[1]], supply: [1e12], demand: [1e12] }, [[1e12 - 1]]).feasible).toBe(
    false,
  );
  const huge = {
    costs: [
      [1e32, 0.02],
      [1e32, 0.01],
    ],
    supply: [1, 1],
    demand: [1, 1],
  };
  expect(
    checkPlan(huge, [
      [0, 1],
      [1, 0],
    ]),
  ).toMatchObject({ optimal: false, best: { saving: 0.01 } });
});

test("rounded thirds beside a huge cost don't hide a saving", () => {
  const costs = [
    [1e32, 2],
    [1e32, 1],
  ];
  const thirds = { costs, supply: [1 / 3, 1 / 3], demand: [1 / 3, 1 / 3] };
  expect(
    checkPlan(thirds, [
      [0, 1 / 3],
      [1 / 3, 0],
    ]).optimal,
  ).toBe(false);
});

test("a plan that is as near to the best as 15 digits allow is optimal", () => {
  const lopsided = { costs: [[1], [2]], supply: [3, 1e18], demand: [1e18] };
  expect(checkPlan(lopsided, [[3], [1e18 - 3]])).toMatchObject({ feasible: true, optimal: true });
});

test("an infeasible problem has no best plan", () => {
  const check = checkPlan({ costs: [[1, null]], supply: [2], demand: [1, 1] }, [[1, 0]]);
  expect([check.feasible, check.total, check.best]).toEqual([false, 1, undefined]);
});

test("a malformed allocation is refused by index", () => {
  expect(() => checkPlan(problem, [[4, 8, 0]])).toThrow("allocation has length 1");
  expect(() =>
    checkPlan(problem, [
      [4, 8, 0],
      [0, NaN, 6],
    ]),
  ).toThrow("allocation[1][1] is NaN");
});
