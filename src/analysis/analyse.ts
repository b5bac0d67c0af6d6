import { ModiError } from "../problem/error";
import type { Cell, Infeasible, Optimal, Problem } from "../problem/types";
import { quote, validateFrame } from "../problem/validate";
import { toSolution } from "../solver/solve";
import { solveExactly } from "../solver/solve-exactly";
import { costRanger } from "./cost-ranges";
import { MAX_RANGED_ROUTES, rangesOnRequest } from "./limits";
import { otherOptima } from "./other-optima";
import { residualGraph } from "./residual";
import type { Analysis, AnalysisOptions, CostRange } from "./types";
import { unitValues } from "./unit-values";

/** Rough shares of the work, for the progress bar. */
const SOLVED = 0.1;
const PRICED = 0.4;

/** The plan that `solve` gives, and how it answers to changes. Bad input throws a ModiError. */
export function analyse(problem: Problem, options?: AnalysisOptions): Analysis {
  return analyseWithProgress(problem, options?.routes);
}

export function analyseWithProgress(
  problem: Problem,
  routes: AnalysisOptions["routes"],
  onProgress?: (share: number) => void,
): Analysis {
  validateFrame(problem);
  validateRoutes(problem, routes);
  const plan = solveExactly(problem, (share) => onProgress?.(share * SOLVED));
  const noRanges = problem.costs.map((row) => row.map(() => null));
  if (plan.status === "infeasible") {
    return {
      solution: toSolution(problem, plan) as Infeasible,
      unique: false,
      costRanges: noRanges,
    };
  }
  const solution = toSolution(problem, plan) as Optimal;

  const graph = residualGraph(
    problem,
    plan,
    plan.quantities.surplus < 0n ? "source" : "destination",
  );
  const optima = otherOptima(plan, graph);
  const values = unitValues(problem, plan, graph);
  onProgress?.(PRICED);

  const asked =
    routes === "used"
      ? plan.routes.map(({ source, destination }): Cell => [source, destination])
      : (routes ?? allRoutes(problem));
  const costRanges: (CostRange | null)[][] = noRanges;
  const rangeOf = costRanger(problem, graph, plan.costPlaces);
  const reportEvery = Math.ceil(asked.length / 100);
  asked.forEach(([row, column], done) => {
    costRanges[row][column] = rangeOf([row, column]);
    if (done % reportEvery === 0) onProgress?.(PRICED + ((1 - PRICED) * done) / asked.length);
  });
  onProgress?.(1);
  return { solution, ...optima, costRanges, unitValues: values };
}

function allRoutes({ costs }: Problem): Cell[] {
  return costs.flatMap((line, row) => line.map((_, column): Cell => [row, column]));
}

function validateRoutes(problem: Problem, routes: unknown): void {
  const { supply, demand } = problem;
  if (routes === "used") return;
  if (routes == null) {
    if (!rangesOnRequest(problem)) return;
    const count = supply.length * demand.length;
    throw new ModiError({ code: "too-many-ranges", count, limit: MAX_RANGED_ROUTES });
  }
  if (!Array.isArray(routes)) throw invalidRoute("routes", routes);
  const isIndex = (index: unknown, list: number[]): boolean =>
    typeof index === "number" && index in list;
  const bad = routes.findIndex(
    (route) => !Array.isArray(route) || !isIndex(route[0], supply) || !isIndex(route[1], demand),
  );
  if (bad >= 0) throw invalidRoute(`routes[${bad}]`, routes[bad]);
}

function invalidRoute(path: string, value: unknown): ModiError {
  const found = Array.isArray(value)
    ? `[${value.slice(0, 3).map(quote).join(", ")}]`
    : quote(value);
  return new ModiError({ code: "invalid-route", path, found });
}
