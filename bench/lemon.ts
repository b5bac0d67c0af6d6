import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Problem } from "../src/problem/types";
import { median, scratchFolder, type Timed } from "./measure";

const NO_LIMIT = -1;

/**
 * LEMON on a problem with whole quantities and no shortage.
 * @param costScale Makes whole numbers of the costs, which is all that LEMON takes.
 */
export function timeLemon(problem: Problem, runs: number, costScale: number = 1): Timed<number> {
  const input = encode(problem, runs, costScale);
  const lines = execFileSync(compiledDriver(), { input, encoding: "utf8" }).trim().split("\n");
  const results = lines.map((line) => line.split(" ").map(Number));
  return { result: results[0][0] / costScale, ms: median(results.map(([, ms]) => ms)) };
}

function compiledDriver(): string {
  const driver = join(scratchFolder(), "lemon");
  if (existsSync(driver)) return driver;
  const flags = ["-O3", "-march=native", "-DNDEBUG", "-std=c++17"];
  try {
    execFileSync("g++", [...flags, "bench/lemon.cpp", "-o", driver]);
  } catch (cause) {
    throw new Error("This section needs g++ and LEMON: apt install g++ liblemon-dev", { cause });
  }
  return driver;
}

function encode(problem: Problem, runs: number, costScale: number): BigInt64Array {
  const { costs, capacity, supply, demand } = problem;
  const nodes = supply.length + demand.length;
  const arcs = costs.reduce((sum, row) => sum + row.filter((cost) => cost !== null).length, 0);
  const words = new BigInt64Array(3 + nodes + 4 * arcs);
  let filled = 0;
  const put = (value: number): unknown => (words[filled++] = BigInt(Math.round(value)));
  [runs, nodes, arcs, ...supply, ...demand.map((amount) => -amount)].forEach(put);
  costs.forEach((line, row) =>
    line.forEach((cost, column) => {
      if (cost === null) return;
      const limit = capacity?.[row][column] ?? NO_LIMIT;
      [row, supply.length + column, cost * costScale, limit].forEach(put);
    }),
  );
  return words;
}
