import { explain } from "../../method/explain";
import { seededRandom } from "../../method/random";
import type { Explanation } from "../../method/types";
import { ModiError } from "../../problem/error";
import type { Cell, Problem } from "../../problem/types";
import { Drafter } from "./draft";
import { type ExerciseOrder, validOrder, type ValidOrder } from "./order";

/** The search is bounded by a count of tableau cells, not by time, so all machines end alike. */
const MOST_WORK = 2_000_000;
/** What one run costs beside its tableaux, in cells. */
const WORK_OF_A_RUN = 400;
/** After this many changes that bring it no closer, a draft is given up for a fresh one. */
const PATIENCE = 150;

/** A problem with small whole numbers that meets the order, as running the method confirms. */
export function generateExercise(order: ExerciseOrder): Problem {
  const problem = searchExercise(validOrder(order));
  if (!problem) throw notFound(order);
  return problem;
}

export function notFound({ sources, destinations }: ExerciseOrder): ModiError {
  return new ModiError({ code: "no-exercise-found", sources, destinations });
}

/**
 * Changes a random draft one figure at a time, and keeps each change that is no step back.
 * A seed gives the same exercise in every release, so neither the search nor `distance` may change.
 */
export function searchExercise(order: ValidOrder): Problem | null {
  const drafter = new Drafter(order, seededRandom(order.seed));
  // The evaluation doesn't bear on the path, and stepping stone takes longer.
  const method = { ...order.method, evaluation: "modi" } as const;
  let best: { problem: Problem; distance: number; favoured: Cell[] } | null = null;
  let idle = 0;

  for (let work = 0; work < MOST_WORK;) {
    const problem: Problem = best ? drafter.varied(best.problem, best.favoured) : drafter.fresh();
    const explanation = explain(problem, method);
    const distance = distanceFrom(order, explanation);
    if (distance === 0) return problem;
    idle = best && distance >= best.distance ? idle + 1 : 0;
    if (!best || distance <= best.distance) {
      best = { problem, distance, favoured: cellsToFavour(order, explanation) };
    }
    if (idle > PATIENCE) best = null;
    work += WORK_OF_A_RUN + explanation.iterations.length * order.sources * order.destinations;
  }
  return null;
}

/** How far a run is from the order; 0 if it meets it. */
function distanceFrom({ pivots, traits }: ValidOrder, run: Explanation): number {
  const { iterations, ending, ties } = run;
  if (ending.status === "infeasible") return Infinity;
  const count = iterations.length - 1;
  const degenerate = iterations.some(({ basis }) => basis.some(({ quantity }) => quantity === 0));
  const hasLongLoop = iterations.some(({ loop = [] }) => loop.length >= 6);
  // Which potential is 0 has no bearing on the path.
  const forks = ties.filter(({ kind }) => kind !== "potential").length;
  return (
    Math.max(pivots.least - count, count - pivots.most, 0) +
    Number(degenerate !== traits.includes("degenerate")) +
    Number(ending.unique === traits.includes("several-optima")) +
    Number(traits.includes("long-loop") && !hasLongLoop) +
    (traits.includes("no-ties") ? forks : 0)
  );
}

/** A run that is too long gets shorter as the cells of its start plan get cheaper. */
function cellsToFavour({ pivots }: ValidOrder, { start, iterations }: Explanation): Cell[] {
  return iterations.length - 1 > pivots.most ? start.steps.map(({ cell }) => cell) : [];
}
