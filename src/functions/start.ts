import { amountText } from "../i18n/amounts";
import type { Language } from "../i18n/language";
import type { Explanation } from "../method/types";
import { allocationWithTotal } from "../report/allocation";
import { planOf } from "../report/steps/final-plan";
import type { Spill } from "./spills";

/** The start plan, laid out like the best one. Its total is text if it uses a closed route. */
export function startSpill(
  explanation: Explanation,
  transposed: boolean,
  language: Language,
): Spill {
  const { problem, start, iterations } = explanation;
  const plan = planOf(explanation, iterations[0]);
  const table = allocationWithTotal(problem, plan, { language, transposed });
  table[table.length - 1][1] =
    typeof start.total === "number" ? start.total : amountText(start.total, language);
  return table;
}
