import { findTool, type Tool, TOOLS } from "./find-tool";

/** `describe` for tests that need a program: skipped by name without it, except in CI. */
export function describeWith(tool: Tool, name: string, tests: () => void) {
  if (findTool(tool)) return describe(name, tests);
  const remedy = `Put ${tool} on PATH; on Debian: sudo apt-get install ${TOOLS[tool].debian}`;
  if (process.env.CI) throw new Error(`"${name}" needs ${tool}. ${remedy}`);
  process.stderr.write(`Skipped "${name}". ${remedy}\n`);
  return describe.skip(name, tests);
}
