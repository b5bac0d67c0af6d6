import { classExercises } from "../../src/tutor/exercises/class";
import { searchExercise } from "../../src/tutor/exercises/generate";
import { faultOf } from "../method/support";

// A search that really fails takes seconds.
jest.mock("../../src/tutor/exercises/generate", () => ({
  ...jest.requireActual("../../src/tutor/exercises/generate"),
  searchExercise: jest.fn(),
}));
const real = jest.requireActual("../../src/tutor/exercises/generate");
const search = jest.mocked(searchExercise);
const ORDER = { seed: 1, sources: 3, destinations: 4, names: ["a", "b", "c"] };

function failFor(seeds: RegExp) {
  search.mockReset();
  search.mockImplementation((order) =>
    seeds.test(order.seed) ? null : real.searchExercise(order),
  );
}

test("a name whose search fails is searched for again, and the others keep their exercises", () => {
  failFor(/^$/);
  const untroubled = classExercises(ORDER);
  failFor(/a\n[01]$|b\n[0-7]$/);
  const exercises = classExercises(ORDER);
  expect(exercises[0].problem).toEqual(real.generateExercise({ ...ORDER, seed: "1\na\n2" }));
  expect(exercises[1].problem).toEqual(real.generateExercise({ ...ORDER, seed: "1\nb\n8" }));
  expect(exercises[2]).toEqual(untroubled[2]);
});

test("an order that no search meets is refused after three of them", () => {
  failFor(/./);
  expect(faultOf(() => classExercises(ORDER)).code).toBe("no-exercise-found");
  expect(search).toHaveBeenCalledTimes(3);
});
