import { changesBetween } from "../../analysis/changes";
import type { OptimalAnalysis, PlanCheck } from "../../analysis/types";
import { analysisWords } from "../../i18n/analysis";
import { labelWords, placeLabels } from "../../i18n/labels";
import type { Language } from "../../i18n/language";
import { formatNumber } from "../../i18n/numbers";
import type { Problem } from "../../problem/types";
import { SheetBuilder } from "../layout/builder";
import type { NumberFormats } from "../layout/number-formats";
import { summarise } from "../result/summary";
import type { Part } from "../run";
import type { Sheet } from "../sheet";
import { describeComparison } from "./comparison";
import { addChanges, type AnalysisPage } from "./figures";
import { addCostRanges } from "./range-tables";
import { addUnitValues } from "./value-tables";

type Options = { language: Language; formats: NumberFormats; current?: PlanCheck };

export function analysisSheet(problem: Problem, analysis: OptimalAnalysis, options: Options): Part {
  const { language, formats, current } = options;
  return {
    wishes: [analysisWords[language].sheet],
    build: async ([name], pause): Promise<Sheet[]> => {
      const page = new SheetBuilder(name);
      const labels = placeLabels(problem, language);
      const sheet = { page, problem, analysis, labels, language, formats };
      addSummary(sheet);
      if (current) addComparison(sheet, current);
      addOtherOptima(sheet);
      addUnitValues(sheet);
      await pause(0.5);
      addCostRanges(sheet);
      return [page.finish()];
    },
  };
}

function addSummary({ page, problem, analysis, language }: AnalysisPage): void {
  const { size, balance } = summarise(problem, language);
  const label = labelWords[language].total[problem.objective ?? "min"];
  page.title(analysisWords[language].title, size);
  page.paragraph(`${label}: ${formatNumber(analysis.solution.total, language)}. ${balance}`);
  page.gap();
}

function addComparison(sheet: AnalysisPage, current: PlanCheck): void {
  const { page, problem, language } = sheet;
  const words = analysisWords[language].today;
  const { verdict, breaches } = describeComparison(problem, current, language);
  page.heading(words.heading);
  page.paragraph(verdict);
  for (const text of breaches) page.paragraph(text, "warning");
  page.gap();
  const changes = current.best?.changes ?? [];
  if (changes.length === 0) return;
  page.heading(words.changes(formatNumber(changes.length, language)));
  addChanges(sheet, changes, [words.current, words.best]);
}

function addOtherOptima(sheet: AnalysisPage): void {
  const { page, language } = sheet;
  const { solution, varying, otherPlan } = sheet.analysis;
  const words = analysisWords[language].optima;
  page.heading(words.heading);
  if (otherPlan) {
    page.paragraph(`${words.several(formatNumber(varying.length, language))} ${words.example}`);
    addChanges(sheet, changesBetween(solution.routes, otherPlan), [
      words.thisPlan,
      words.otherPlan,
    ]);
  } else {
    page.paragraph(words.unique);
    page.gap();
  }
}
