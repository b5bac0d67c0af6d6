/** `npm run bench -- [SECTION...]` prints the tables of docs/performance.md. */

import { execFileSync } from "node:child_process";
import { cpus, loadavg, type } from "node:os";
import { headlineTable, raceTable } from "./against-lemon";
import { lpTable } from "./against-lp";
import { AWKWARD, LARGE, SMALL, VARIANTS } from "./families";
import { markdown, type Table } from "./markdown";
import { analysisTable, coldTable, exercisesTable, memoryTable, scalingTable } from "./targets";

const SECTIONS: Record<string, () => Table | Promise<Table>> = {
  large: (): Table => headlineTable(LARGE),
  variants: (): Table => raceTable(VARIANTS),
  awkward: (): Table => raceTable(AWKWARD),
  small: (): Table => raceTable(SMALL),
  lp: lpTable,
  cold: coldTable,
  memory: memoryTable,
  scaling: scalingTable,
  analysis: analysisTable,
  exercises: exercisesTable,
};

const IN_CHILD = "--section";

function main(asked: string[]): void {
  const known = Object.keys(SECTIONS);
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown) {
    console.error(`There is no section "${unknown}". Choose from: ${known.join(", ")}.`);
    process.exitCode = 2;
    return;
  }
  console.log(describeMachine());
  // A process each, so that a section's figures don't depend on which others ran before it.
  for (const name of asked.length > 0 ? asked : known) {
    execFileSync(process.execPath, [__filename, IN_CHILD, name], { stdio: "inherit" });
  }
}

async function printSection(name: string): Promise<void> {
  console.log(`\n<!-- ${name} -->\n\n${markdown(await SECTIONS[name]())}`);
}

function describeMachine(): string {
  const processor = `${cpus()[0].model.trim()}, ${cpus().length} cores`;
  const load = `load average ${loadavg()[0].toFixed(1)} at the start`;
  return `${processor}, ${type()}, Node ${process.versions.node}, ${load}.`;
}

if (process.argv[2] === IN_CHILD) void printSection(process.argv[3]);
else main(process.argv.slice(2));
