import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../src/cli/run";
import { MemoryWorkbook } from "../../src/workbook/memory-workbook";
import { openFile } from "../../src/workbook/open-file";
import { saveFile } from "../../src/workbook/save-file";
import { built } from "../support/built";
import { scratchFolder } from "../support/files";

export const TABLE = [
  [null, "Ash", "Elm", "Fir", "Supply"],
  ["North", 4, 6, 8, 20],
  ["South", 5, 3, 7, 30],
  ["Demand", 10, 25, 15, null],
];
export const OPTIMUM = 230;

export const csv = (rows: unknown[][], delimiter = ",") =>
  rows.map((row) => row.join(delimiter)).join("\n");

/** Runs the command in this process. */
export async function modi(...args: string[]) {
  let [out, error] = ["", ""];
  const code = await run(args, {
    out: (text) => (out += text),
    error: (text) => (error += text),
    get addinFolder() {
      return built("addin");
    },
  });
  return { code, out, error };
}

/** Gives each test an empty folder, and ways to put files into it. */
export function useFolder() {
  const parent = scratchFolder();
  let folder: string;
  beforeEach(() => void (folder = mkdtempSync(join(parent, "test-"))));
  const path = (name: string) => join(folder, name);
  const file = (name: string, content: string | Uint8Array) => {
    writeFileSync(path(name), content);
    return path(name);
  };
  const book = async (sheets: Parameters<typeof MemoryWorkbook.of>[0]) =>
    file("book.xlsx", (await saveFile(MemoryWorkbook.of(sheets))).bytes);
  return { path, file, book };
}

export async function openSaved(path: string) {
  return (await openFile(readFileSync(path), { name: "saved.xlsx" })).workbook;
}
