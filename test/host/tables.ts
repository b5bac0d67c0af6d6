import { columnName } from "../../src/grid/address";
import { explain } from "../../src/method/explain";
import type { Problem } from "../../src/problem/types";
import { uniformProblem } from "../support/problems";
import type { HostOptions } from "./host";

/** A workbook whose sheet "Data" holds the problem as a labelled table, selected. */
export function workbookWith({ costs, supply, demand }: Problem): HostOptions & { range: string } {
  const rows = [
    ["", ...demand.map((_, column) => `Shop ${column + 1}`), "Supply"],
    ...costs.map((row, at) => [`Depot ${at + 1}`, ...row.map((cost) => cost ?? "M"), supply[at]]),
    ["Demand", ...demand, ""],
  ];
  const range = `Data!A1:${columnName(demand.length + 1)}${rows.length}`;
  return { sheets: { Data: rows }, selection: range, range };
}

/** The first seeded 5 × 6 problem whose steps have so many tableaux. */
export function problemOfIterations(count: number, seed: number = 1): Problem {
  const problem = uniformProblem(5, 6, seed);
  return explain(problem).iterations.length === count
    ? problem
    : problemOfIterations(count, seed + 1);
}
