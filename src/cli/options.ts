import { type Command, InvalidArgumentError } from "commander";
import type { Session } from "./session";

/** @param examples What follows "modi" in each. */
export function addExamples(command: Command, session: Session, examples: string[]): Command {
  const lines = examples.map((example) => `  modi ${example}`);
  return command.addHelpText("after", `\n${session.words.help.examples}\n${lines.join("\n")}`);
}

/** A parser for an option's value. */
export function wholeNumber(
  session: Session,
  lowest: number,
  highest: number = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text: string): number => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= lowest && value <= highest) return value;
    const limit = highest === Number.MAX_SAFE_INTEGER ? undefined : highest;
    throw new InvalidArgumentError(session.words.needsWholeNumber(lowest, limit));
  };
}

export type OutputOptions = { json?: boolean; out?: string; force?: boolean };

export function addOutputOptions(command: Command, session: Session): Command {
  const { help } = session.words;
  return command
    .optionsGroup(help.groups.output)
    .option("--json", help.json)
    .option("--out <file>", help.out)
    .option("--force", help.force);
}
