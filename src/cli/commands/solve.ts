import type { Command } from "commander";
import { inThreadEngine } from "../../actions/engine";
import { analysisParts } from "../../actions/write-analysis";
import { writeResult } from "../../actions/write-result";
import type { Solution } from "../../problem/types";
import { requireWritable, savePath } from "../files";
import { addExamples, addOutputOptions, type OutputOptions } from "../options";
import { judge, printPlan } from "../print-solution";
import { Refusal, type Session } from "../session";
import {
  addTableOptions,
  openTable,
  readPlanAt,
  type Table,
  type TableOptions,
} from "../table-input";

type SolveOptions = TableOptions & OutputOptions & { analysis?: boolean; current?: string };

export function addSolve(program: Command, session: Session): void {
  const { help } = session.words;
  const command = program.command("solve").description(help.solve);
  addTableOptions(command, session);
  addOutputOptions(command, session)
    .option("--analysis", help.analysis)
    .option("--current <range>", help.current)
    .action((file: string, options: SolveOptions) => solveFile(file, options, session));
  addExamples(command, session, [
    "solve costs.xlsx",
    "solve profits.csv --max --json",
    "solve plan.xlsx --sheet May --range B2:D4 --supply F2:F4 --demand B6:D6",
    "solve plan.xlsx --current Today!A1:D4 --out result.xlsx",
  ]);
}

async function solveFile(file: string, options: SolveOptions, session: Session): Promise<void> {
  const { out, force } = options;
  const output = out === undefined ? undefined : { path: out, inputs: [file], force };
  if (output) await requireWritable(output, session);
  else if (wantsAnalysis(options)) throw new Refusal(session.words.analysisNeedsOut);

  const table = await openTable(file, options, session);
  const solution = output
    ? await addResultSheets(table, options, session)
    : await inThreadEngine.solve(table.reading.problem);
  judge(table.reading, solution, session);
  if (output && solution.status === "optimal") await savePath(table.workbook, output, session);
  else if (output) session.tell(session.words.notWritten(output.path));

  if (options.json) session.print(JSON.stringify(solution));
  else if (solution.status === "optimal") printPlan(table.reading, solution, session);
}

async function addResultSheets(
  table: Table,
  options: SolveOptions,
  { language }: Session,
): Promise<Solution> {
  const { workbook, reading } = table;
  const current =
    options.current === undefined ? undefined : await readPlanAt(table, options.current);
  const more = wantsAnalysis(options)
    ? await analysisParts(workbook, inThreadEngine, { reading, language, current })
    : [];
  return (await writeResult(workbook, inThreadEngine, { reading, language, more })).solution;
}

function wantsAnalysis({ analysis, current }: SolveOptions): boolean {
  return analysis === true || current !== undefined;
}
