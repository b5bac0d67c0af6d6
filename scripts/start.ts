/** `npm start`: opens the add-in in Excel where that can be done, and in a browser everywhere else. */
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { writeExample } from "../src/actions/write-example";
import { isReplaceable } from "../src/cli/files";
import { run } from "../src/cli/run";
import { Session, type Surroundings } from "../src/cli/session";
import { MemoryWorkbook } from "../src/workbook/memory-workbook";
import { saveFile } from "../src/workbook/save-file";
import { sideload } from "./sideload";

const root = join(__dirname, "..");

const surroundings: Surroundings = {
  out: (text) => process.stdout.write(text),
  error: (text) => process.stderr.write(text),
  addinFolder: resolve(root, process.env.MODI_DIST ?? "dist", "addin"),
};

async function start(): Promise<number> {
  if (mayHaveExcel()) {
    try {
      await sideload(new Session("en", surroundings));
      return 0;
    } catch (error) {
      console.log(`MODI was not opened in Excel: ${(error as Error).message}\n`);
    }
  }
  return (await solveExample()) || run(["serve"], surroundings);
}

function mayHaveExcel(): boolean {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32";
}

async function solveExample(): Promise<number> {
  const folder = await mkdtemp(join(tmpdir(), "modi-"));
  const input = join(folder, "example.xlsx");
  const workbook = new MemoryWorkbook([]);
  await writeExample(workbook, "en");
  await writeFile(input, (await saveFile(workbook)).bytes);

  const output = await freeOutput();
  console.log(`The example, solved step by step in ${output}\n`);
  const exitCode = await run(["steps", input, "--out", output], surroundings);
  await rm(folder, { recursive: true });
  console.log();
  return exitCode;
}

/** An earlier example that somebody has worked in is kept. */
async function freeOutput(): Promise<string> {
  await mkdir(join(root, "out"), { recursive: true });
  for (let number = 1; ; number++) {
    const path = join(root, "out", number === 1 ? "example.xlsx" : `example-${number}.xlsx`);
    if (await isReplaceable(path)) return path;
  }
}

void start().then((exitCode) => (process.exitCode = exitCode));
