import type { Language } from "../i18n/language";
import type { Method, Notation } from "../method/settings";
import type { Problem } from "../problem/types";
import type { Watch } from "../problem/watch";
import { practicePart } from "../report/practice/sheet/write";
import { lessonOf } from "../tutor/lesson";
import type { Workbook } from "../workbook/workbook";
import type { Engine } from "./engine";
import { writeSheets } from "./write-sheets";

type PracticeRequest = {
  problem: Problem;
  course: { method: Method; notation: Notation };
  language: Language;
};

/** Adds a sheet with the problem and blank tableaux. */
export async function writePracticeSheet(
  workbook: Workbook,
  engine: Pick<Engine, "explain">,
  { problem, course, language }: PracticeRequest,
  watch: Watch = {},
): Promise<string[]> {
  const job = { problem, method: course.method };
  const lesson = lessonOf(await engine.explain(job, { signal: watch.signal }), course.notation);
  return writeSheets(workbook, [practicePart(lesson, { language })], watch);
}
