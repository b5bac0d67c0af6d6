import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const TOOLS = {
  Chromium: { commands: ["chromium", "chromium-browser"], debian: "chromium" },
  LibreOffice: { commands: ["soffice", "libreoffice"], debian: "libreoffice-calc" },
};

type Tool = keyof typeof TOOLS;

export function findTool(tool: Tool) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const files = TOOLS[tool].commands.flatMap((command) => [command, `${command}.exe`]);
  return files.flatMap((file) => folders.map((folder) => join(folder, file))).find(existsSync);
}

/** `describe` for tests that need a program: skipped by name without it, except in CI. */
export function describeWith(tool: Tool, name: string, tests: () => void) {
  if (findTool(tool)) return describe(name, tests);
  const remedy = `Put ${tool} on PATH; on Debian: sudo apt-get install ${TOOLS[tool].debian}`;
  if (process.env.CI) throw new Error(`"${name}" needs ${tool}. ${remedy}`);
  process.stderr.write(`Skipped "${name}". ${remedy}\n`);
  return describe.skip(name, tests);
}
