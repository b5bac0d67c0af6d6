import { amountText } from "../i18n/amounts";
import type { Language } from "../i18n/language";
import type { Explanation } from "../method/types";
import { allocationWithTotal } from "../report/allocation";
import type { Spill } from "./spills";

/** The start plan, laid out like the best one. Its total is text if it uses a closed route. */
export function startSpill(
  { problem, start }: Explanation,
  transposed: boolean,
  language: Language,
): Spill {
  const [sources, destinations] = [problem.supply.length, problem.demand.length];
  const unshipped = problem.supply.map(() => 0);
  const unmet = problem.demand.map(() => 0);
  const routes = [];
  for (const { cell, quantity } of start.steps) {
    const [source, destination] = cell;
    if (destination === destinations) unshipped[source] = quantity;
    else if (source === sources) unmet[destination] = quantity;
    else routes.push({ source, destination, quantity });
  }
  const table = allocationWithTotal(
    problem,
    { total: 0, routes, unshipped, unmet },
    { language, transposed },
  );
  table[table.length - 1][1] =
    typeof start.total === "number" ? start.total : amountText(start.total, language);
  return table;
}
