import { explain } from "../../src/method/explain";
import { PRESETS } from "../../src/method/presets";
import { START_RULES } from "../../src/method/settings";
import problemCases from "../fixtures/problems.json";
import workedCases from "../fixtures/worked.json";
import { allStarts } from "./support";

const cases = problemCases as any[];
const named = (id: string) => cases.find((one) => one.id === id).problem;

test.each(workedCases as any[])("$id follows the published iterations", (worked) => {
  const { iterations } = explain(worked.problem, worked.method);
  expect(iterations.slice(0, worked.iterations.length)).toMatchObject(worked.iterations);
});

test.each(cases)("$id reaches its optimum from every start", ({ problem, optimum }) => {
  const presets = Object.values(PRESETS).map(({ method }) => method);
  for (const method of [...START_RULES.map((start) => ({ start })), ...presets]) {
    const { iterations, ending } = explain(problem, method);
    expect(ending.status).toBe(optimum === null ? "infeasible" : "optimal");
    if (optimum !== null) expect(iterations.at(-1).total).toBeCloseTo(optimum, 9);
  }
});

const starts = cases.flatMap(({ id, problem, publishedStart = {}, startOverAllTies }) =>
  Object.entries(publishedStart).map(([start, published]) => {
    return { id, problem, start, published, all: startOverAllTies[start] };
  }),
);

test.each(starts)("the ties of $id lead to each known $start start, and no other", (known) => {
  const totals = allStarts(known.problem, { start: known.start as any }).map(
    ({ start }) => start.total,
  );
  expect(totals).toContain(known.published);
  expect(new Set(totals)).toEqual(new Set(known.all));
});

test("a north-west start over a closed route costs a multiple of M", () => {
  expect(explain(named("hillier-metro-water")).start.total).toEqual({ m: 10, constant: 2470 });
});

test("Taha's least-cost start fills the book's cells in the book's order", () => {
  const { start } = explain(named("taha-sunray"), { ...PRESETS.taha.method, start: "least-cost" });
  expect(start.steps.map(({ cell, quantity }) => [...cell, quantity])).toEqual([
    [0, 1, 15],
    [2, 0, 5],
    [1, 2, 15],
    [0, 3, 0],
    [2, 3, 5],
    [1, 3, 10],
  ]);
});

test("decimal costs give decimal totals and reduced costs, digit for digit", () => {
  const [first] = explain(named("float-costs-never-end")).iterations;
  expect(first.total).toBe(33.5);
  expect(first.u).toEqual([0, 0.2, 0.7]);
  expect(first.reducedCosts.flat()).toEqual(Array(9).fill(0));
});
