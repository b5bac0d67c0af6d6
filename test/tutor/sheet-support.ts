import { inThreadEngine } from "../../src/actions/engine";
import { findAttempts, markAttempt } from "../../src/actions/practice-check";
import type { Form } from "../../src/report/practice/sheet/form";
import type { Entry, TableauWork } from "../../src/tutor/marking/types";
import type { MemoryWorkbook } from "../../src/workbook/memory-workbook";
import { workOf } from "./student";

/** The workbook's one attempt as it stands, and the right work for it. */
export async function openAttempt(workbook: MemoryWorkbook) {
  const [attempt] = (await findAttempts(workbook)).attempts;
  const marked = await markAttempt(workbook, inThreadEngine, { attempt, language: "en" });
  return { ...marked, right: workOf(marked.lesson.explanation, marked.lesson.notation) };
}

/** Types the works into the workbook's tableaux, as far as there are any. */
export async function typeIn(workbook: MemoryWorkbook, works: TableauWork[]) {
  const { tableaux } = await openAttempt(workbook);
  works.slice(0, tableaux.length).forEach((work, index) => {
    const { sheet, form } = tableaux[index];
    for (const [entry, value] of entriesOf(work, form)) {
      if (value !== null) workbook.setCells({ ...form.areaOf(entry), sheet }, [[value]]);
    }
  });
}

function entriesOf(work: TableauWork, form: Form): [Entry, any][] {
  const inCells = (["quantities", "evaluations", "signs"] as const).flatMap((part) =>
    work[part].flatMap((row, i) => row.map((value, j) => [{ part, cell: [i, j] }, value])),
  );
  const inMargins = Object.entries(form.grid.shape.margins ? work.potentials : {}).flatMap(
    ([kind, values]: [string, any[]]) =>
      values.map((value, index) => [{ part: "potentials", line: { kind, index } }, value]),
  );
  const inFields = (["total", "optimal", "theta"] as const).map((part) => [{ part }, work[part]]);
  return [...inCells, ...inMargins, ...inFields] as [Entry, any][];
}
