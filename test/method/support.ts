import fc from "fast-check";
import { withChoice } from "../../src/method/choices";
import { explain } from "../../src/method/explain";
import { type Method, METHOD_OPTIONS } from "../../src/method/settings";
import type { Explanation } from "../../src/method/types";
import type { Problem } from "../../src/problem/types";

const list = <T>(item: fc.Arbitrary<T>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length });

/** Small whole numbers, so that ties, zeros and degenerate plans are common. */
export const problems = (largest = 5, most = 6): fc.Arbitrary<Problem> =>
  fc
    .tuple(fc.integer({ min: 1, max: largest }), fc.integer({ min: 1, max: largest }))
    .chain(([rows, columns]) =>
      fc.record(
        {
          costs: list(list(fc.option(fc.integer({ min: -2, max: 7 }), { freq: 8 }), columns), rows),
          supply: list(fc.nat(most), rows),
          demand: list(fc.nat(most), columns),
          objective: fc.constantFrom("min", "max"),
        },
        { noNullPrototype: true },
      ),
    );

export const methods = fc.record({
  ...Object.fromEntries(
    Object.entries(METHOD_OPTIONS).map(([key, values]) => [key, fc.constantFrom(...values)]),
  ),
  seed: fc.nat(99),
}) as fc.Arbitrary<Method>;

/** One explanation for each way through the ties of the start. */
export function allStarts(problem: Problem, method: Method): Explanation[] {
  const first = explain(problem, method);
  const others = first.start.steps
    .flatMap((step) => step.ties)
    .filter((tie) => tie.index >= first.method.choices.length)
    .flatMap((tie) =>
      [...tie.candidates.keys()]
        .filter((candidate) => candidate !== tie.taken)
        .flatMap((candidate) => allStarts(problem, withChoice(first.method, tie, candidate))),
    );
  return [first, ...others];
}

export function faultOf(action: () => unknown) {
  try {
    action();
  } catch (error: any) {
    if (error.name === "ModiError") return error;
    throw error;
  }
  throw new Error("Nothing was refused.");
}
