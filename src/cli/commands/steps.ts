import { type Command, InvalidArgumentError, Option } from "commander";
import { inThreadEngine } from "../../actions/engine";
import { writeSteps } from "../../actions/write-steps";
import type { Course } from "../../method/presets";
import type { FullMethod } from "../../method/settings";
import type { Explanation } from "../../method/types";
import { type ExportFormat, exportSteps } from "../../report/export";
import { planOf } from "../../report/steps/final-plan";
import { type Layout, LAYOUTS } from "../../report/steps/steps-part";
import { lastIteration } from "../../report/view/conclusion";
import { viewSteps } from "../../report/view/steps-view";
import { addCourseOptions, courseFrom, type CourseOptions } from "../course-options";
import { requireWritable, savePath } from "../files";
import { addExamples, addOutputOptions, type OutputOptions } from "../options";
import { judge, printPlan } from "../print-solution";
import { printTies } from "../print-ties";
import { Refusal, type Session } from "../session";
import {
  addTableOptions,
  openTable,
  readPlanAt,
  type Table,
  type TableOptions,
} from "../table-input";

type Choices = FullMethod["choices"];

type StepsOptions = TableOptions &
  OutputOptions &
  CourseOptions & { layout?: Layout; print?: ExportFormat; startPlan?: string; choose?: Choices };

const FORMATS: ExportFormat[] = ["latex", "markdown"];

export function addSteps(program: Command, session: Session): void {
  const { help } = session.words;
  const command = program.command("steps").description(help.steps);
  addTableOptions(command, session);
  addOutputOptions(command, session)
    .addOption(new Option("--layout <layout>", help.layout).choices(LAYOUTS))
    .addOption(new Option("--print <format>", help.print).choices(FORMATS).conflicts("json"));
  addCourseOptions(command, session)
    .addOption(new Option("--start-plan <range>", help.startPlan).conflicts("start"))
    .option<Choices>("--choose <tie=candidate>", help.choose, (text, earlier) =>
      withChoiceFrom(text, earlier, session),
    )
    .action((file: string, options: StepsOptions) => explainFile(file, options, session));
  addExamples(command, session, [
    "steps costs.xlsx --out steps.xlsx",
    "steps costs.csv --preset taha --start vogel --choose 1=2 --out steps.xlsx",
    "steps kosten.xlsx --preset german --lang de --layout one-sheet --out rechenweg.xlsx",
    "steps costs.xlsx --start-plan A8:D10 --print latex > steps.tex",
  ]);
}

async function explainFile(file: string, options: StepsOptions, session: Session): Promise<void> {
  const { out, force, print } = options;
  const output = out === undefined ? undefined : { path: out, inputs: [file], force };
  if (output) await requireWritable(output, session);
  else if (!print) throw new Refusal(session.words.stepsNeedOut);

  const table = await openTable(file, options, session);
  const { reading } = table;
  const course = await courseFor(table, options);
  const explanation = await explainTable(table, course, options, session);
  const solution = await inThreadEngine.solve(reading.problem);
  const plan = planOf(explanation, lastIteration(explanation));
  judge(reading, solution.status === "optimal" ? { ...solution, ...plan } : solution, session);
  if (output) await savePath(table.workbook, output, session);

  const view = viewSteps(explanation, course.notation, session.language);
  if (options.json) return session.print(JSON.stringify(solution));
  if (print) return session.print(exportSteps(view, print).trimEnd());
  printTies(view, session);
  if (solution.status === "optimal") printPlan(reading, plan, session);
}

async function courseFor(table: Table, options: StepsOptions): Promise<Course> {
  const { method, notation } = courseFrom(options);
  const { startPlan, choose: choices = [] } = options;
  const start = startPlan === undefined ? method.start : await readPlanAt(table, startPlan);
  return { method: { ...method, start, choices }, notation };
}

/** Adds the sheets too, if they are to be saved. */
async function explainTable(
  { workbook, reading }: Table,
  course: Course,
  { out, layout }: StepsOptions,
  { language }: Session,
): Promise<Explanation> {
  if (out === undefined) {
    return inThreadEngine.explain({ problem: reading.problem, method: course.method });
  }
  const request = { reading, language, course, layout, result: true };
  return (await writeSteps(workbook, inThreadEngine, request)).explanation;
}

/** People count ties and candidates from 1. */
function withChoiceFrom(text: string, earlier: Choices | undefined, session: Session): Choices {
  const [, tie, candidate] = /^([1-9]\d{0,4})=([1-9]\d{0,4})$/.exec(text) ?? [];
  if (tie === undefined) throw new InvalidArgumentError(session.words.needsChoice);
  const choices = [...(earlier ?? [])];
  choices[Number(tie) - 1] = Number(candidate) - 1;
  return Array.from(choices, (choice) => choice ?? null);
}
