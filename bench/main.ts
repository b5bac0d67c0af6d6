/** `npm run bench -- [SECTION...]` prints the tables of docs/performance.md. */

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

async function main(asked: string[]): Promise<void> {
  const known = Object.keys(SECTIONS);
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown) {
    console.error(`There is no section "${unknown}". Choose from: ${known.join(", ")}.`);
    process.exitCode = 2;
    return;
  }
  console.log(describeMachine());
  for (const name of asked.length > 0 ? asked : known) {
    console.log(`\n<!-- ${name} -->\n\n${markdown(await SECTIONS[name]())}`);
  }
}

function describeMachine(): string {
  const processor = `${cpus()[0].model.trim()}, ${cpus().length} cores`;
  const load = `load average ${loadavg()[0].toFixed(1)} at the start`;
  return `${processor}, ${type()}, Node ${process.versions.node}, ${load}.`;
}

void main(process.argv.slice(2));
