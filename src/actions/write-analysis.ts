import { rangesOnRequest } from "../analysis/limits";
import type { Language } from "../i18n/language";
import type { Watch } from "../problem/watch";
import { analysisSheet } from "../report/analysis/analysis-sheet";
import type { Part } from "../report/run";
import type { Reading } from "../table/types";
import type { Workbook } from "../workbook/workbook";
import type { Engine } from "./engine";

type AnalysisRequest = {
  reading: Reading;
  language: Language;
  /** A plan to compare with the best, by source and destination. */
  current?: number[][];
};

/** The analysis sheet of the plan that Solve gives. An infeasible problem gets none. */
export async function analysisParts(
  workbook: Workbook,
  engine: Engine,
  { reading: { problem, areas }, language, current: allocation }: AnalysisRequest,
  watch?: Watch,
): Promise<Part[]> {
  const routes = rangesOnRequest(problem) ? "used" : undefined;
  const analysis = await engine.analyse({ problem, routes }, watch);
  if (!("unitValues" in analysis)) return [];
  const current = allocation && (await engine.checkPlan({ problem, allocation }, watch));
  const [cost, quantity] = await workbook.numberFormats([areas.costs, areas.supply]);
  return [analysisSheet(problem, analysis, { language, formats: { cost, quantity }, current })];
}
