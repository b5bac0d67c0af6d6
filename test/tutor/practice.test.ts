import fc from "fast-check";
import { explain } from "../../src/method/explain";
import { PRESETS } from "../../src/method/presets";
import { DEFAULT_NOTATION, type Method } from "../../src/method/settings";
import type { Explanation } from "../../src/method/types";
import type { Problem } from "../../src/problem/types";
import { viewPractice } from "../../src/report/practice/practice-view";
import type { Lesson } from "../../src/tutor/lesson";
import { answerOf } from "../../src/tutor/practice/answer";
import { askForHelp, finishPhase, play, startPractice } from "../../src/tutor/practice/run";
import type { Move, Practice } from "../../src/tutor/practice/types";
import cases from "../fixtures/problems.json";
import { inSign, SUNRAY, TWO_BY_THREE, validPaths } from "./student";

function movesOf({ start, iterations }: Explanation, lesson: Lesson, backwards: boolean): Move[] {
  const allocations = start.steps.map(({ cell, quantity }): Move => ({
    kind: "allocate",
    cell,
    value: quantity,
  }));
  const pivots = iterations.flatMap((iteration): Move[] => {
    const { derivation, u, v, reducedCosts, loop, theta, leaving } = iteration;
    const potentials = derivation.map(({ line }): Move => {
      return { kind: "potential", line, value: (line.kind === "row" ? u : v)[line.index] };
    });
    const evaluations = lesson.table.cells.map((cell): Move => {
      const value = inSign(reducedCosts[cell[0]][cell[1]], lesson.notation);
      return { kind: "reduced-cost", cell, value };
    });
    const working = [...(backwards ? potentials.reverse() : potentials), ...evaluations];
    if (!loop) return [...working, { kind: "optimal" }];
    const corners = loop.slice(1).map((cell): Move => ({ kind: "corner", cell }));
    return [
      ...working,
      { kind: "enter", cell: loop[0] },
      ...(backwards ? corners.reverse() : corners),
      { kind: "theta", value: theta },
      { kind: "leave", cell: leaving },
    ];
  });
  return [...allocations, ...pivots];
}

const begin = (problem: Problem, method: Method = {}, notation = DEFAULT_NOTATION) =>
  startPractice(explain(problem, method), notation);

function until(practice: Practice, phase: Practice["phase"]) {
  while (practice.phase !== phase) practice = finishPhase(practice);
  return practice;
}

const after = (practice: Practice, ...moves: Move[]) =>
  viewPractice(moves.reduce(play, practice), "en");

test("a random valid path is never faulted", () => {
  const property = fc.property(validPaths(), fc.boolean(), ({ lesson, path }, backwards) => {
    const start = startPractice(lesson.explanation, lesson.notation);
    const end = movesOf(path, lesson, backwards).reduce(play, start);
    expect(end).toMatchObject({
      phase: "done",
      mistakes: 0,
      iteration: path.iterations.length - 1,
    });
  });
  fc.assert(property, { seed: 8, numRuns: 200 });
});

test("after any moves there is a hint and an answer in words, and the answers finish the run", () => {
  const guesses = fc.array(fc.tuple(fc.nat(), fc.integer({ min: -2, max: 6 })), { minLength: 40 });
  const property = fc.property(validPaths(), guesses, ({ lesson }, guessed) => {
    let practice = startPractice(lesson.explanation, lesson.notation);
    for (let turn = 0; practice.phase !== "done"; turn++) {
      const [place, value] = guessed[turn % guessed.length];
      const cell = lesson.table.cells[place % lesson.table.cells.length];
      practice = play(practice, { ...answerOf(practice), cell, value } as Move);
      if (practice.phase === "done") break;
      const view = viewPractice(askForHelp(askForHelp(practice)), turn % 2 ? "de" : "en");
      const texts = [view.prompt, view.hint, view.answer, practice.wrong ? view.mistake : "."];
      expect(texts.filter((text) => !/[.?]$/.test(text) || /undefined|NaN/.test(text))).toEqual([]);
      practice = play(practice, answerOf(practice));
      expect(practice.wrong).toBeNull();
    }
  });
  fc.assert(property, { seed: 8, numRuns: 40 });
});

test.each(cases as any[])("the answers to $id reach the written total", ({ problem }) => {
  const practice = begin(problem, PRESETS.indian.method, PRESETS.taha.notation);
  const { iterations } = practice.lesson.explanation;
  const end = until(practice, "done");
  expect(end).toMatchObject({ mistakes: 0, iteration: iterations.length - 1 });
  expect(viewPractice(end, "en").total.amount).toEqual(iterations.at(-1).total);
});

test("a wrong move gets the reason, then a hint, then the answer on request", () => {
  const row = (index: number, value: number): Move => ({
    kind: "potential",
    line: { kind: "row", index },
    value,
  });
  const start = until(begin(TWO_BY_THREE), "potentials");
  const once = [
    { kind: "potential", line: { kind: "column", index: 2 }, value: 0 } as Move,
    row(1, 7),
  ].reduce(play, start);
  expect(viewPractice(once, "en")).toMatchObject({
    mistake: "u₂ + v₃ must equal 6, because S2→D3 is in the plan; yours give 7.",
    wrongAt: { kind: "row", index: 1 },
  });
  expect(viewPractice(once, "de").mistake).toBe(
    "u₂ + v₃ muss 6 ergeben, weil A2→B3 ein Basisfeld ist; Ihre Werte ergeben 7.",
  );
  expect(viewPractice(once, "en").hint).toBeUndefined();
  const twice = play(once, row(1, 5));
  expect(viewPractice(twice, "en").hint).toBe("S2→D3 is in the plan, so u₂ + v₃ = 6.");
  expect(viewPractice(twice, "en").answer).toBeUndefined();
  expect(viewPractice(askForHelp(twice), "en").answer).toBe("u₂ = 6.");
  expect(play(twice, row(1, 6))).toMatchObject({ wrong: null, help: 0, mistakes: 2 });
});

test.each([
  ["northwest", [1, 1], 15, "S2→D2 is not the top left cell"],
  ["northwest", [0, 0], 4, "its row has 15 left and its column needs 5"],
  ["least-cost", [0, 0], 5, "has a unit cost of 10, but the cheapest open cell has 2"],
  [
    "vogel",
    [0, 1],
    15,
    "a row penalty of 8 and a column penalty of 5, but the largest penalty is 10",
  ],
  ["vogel", [2, 1], 10, "not the cheapest open cell in row S3"],
  ["russell", [0, 2], 15, "difference for S1→D3 is −20, but another open cell has −32"],
  ["column-minimum", [0, 1], 15, "the rule finishes column D1 first"],
] as const)("the %s rule explains why %j can't take %i", (start, cell, value, reason) => {
  const move: Move = { kind: "allocate", cell: [...cell], value };
  expect(after(begin(SUNRAY, { start }), move).mistake).toContain(reason);
});

describe("in a pivot", () => {
  const at = (phase: Practice["phase"]) => until(begin(SUNRAY), phase);
  const corner = (row: number, column: number): Move => ({ kind: "corner", cell: [row, column] });

  test.each<[Practice["phase"], Move[], string]>([
    ["reduced-costs", [{ kind: "reduced-cost", cell: [2, 0], value: 9 }], "k₃₁ has the wrong sign"],
    ["reduced-costs", [{ kind: "reduced-cost", cell: [2, 0], value: 1 }], "k₃₁ = 4 − 3 − 10"],
    ["entering", [{ kind: "optimal" }], "S3→D1 still has a negative reduced cost"],
    ["entering", [{ kind: "enter", cell: [0, 2] }], "The reduced cost of S1→D3 is 16"],
    ["loop", [corner(1, 1)], "neither the row nor the column of S3→D1"],
    ["loop", [corner(1, 0)], "can’t turn at S2→D1, which is empty"],
    ["loop", [corner(2, 3), corner(1, 3), corner(1, 2)], "can’t turn at S2→D3"],
    ["loop", [corner(2, 3), corner(1, 3), corner(0, 3)], "change between row and column"],
    ["theta", [{ kind: "theta", value: 10 }], "the quantity of S1→D2, a plus cell"],
    ["theta", [{ kind: "theta", value: null }], "This is not a number"],
    ["leaving", [{ kind: "leave", cell: [2, 3] }], "still holds 5"],
  ])("%s: %j is explained", (phase, moves, reason) => {
    expect(after(at(phase), ...moves).mistake).toContain(reason);
  });

  test("a weaker entering cell is followed, with a remark", () => {
    const view = after(at("entering"), { kind: "enter", cell: [0, 3] });
    expect(view.mistake).toBeUndefined();
    expect(view.remark).toContain("Your course’s rule would take S3→D1");
    expect(view.tableau.cells[0][3].role).toBe("entering");
  });
});

test("a given start plan is already on the tableau", () => {
  const start = [
    [0, 10, 2],
    [4, 0, 4],
  ];
  const practice = begin(TWO_BY_THREE, { start });
  expect(practice.phase).toBe("potentials");
  expect(viewPractice(practice, "en").total.amount).toBe(90);
});
