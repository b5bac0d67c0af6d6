import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Problem } from "../src/problem/types";
import { library } from "./library";

export type Timed<T> = { result: T; ms: number };

export const SEEDS = [1, 2, 3];

const WARM_UP_MS = 300;

/** Untimed calls come first: one gives the total to `verify`, and all let V8 compile the loops. */
export function timeSolve(
  problem: Problem,
  runs: number,
  verify?: (total: number) => void,
): number {
  const warm = performance.now() + WARM_UP_MS;
  const solution = library.solve(problem);
  if (solution.status !== "optimal") throw new Error("A benchmark problem is infeasible.");
  verify?.(solution.total);
  while (performance.now() < warm) library.solve(problem);
  return time(runs, () => library.solve(problem)).ms;
}

/** Peers work in floating point, or on costs rounded to whole numbers. */
export function requireSameTotal(ours: number, theirs: number, name: string): void {
  const isSame = Math.abs(ours - theirs) <= 1e-10 * Math.abs(ours);
  if (!isSame) throw new Error(`${name}: MODI's total is ${ours}, but the peer's is ${theirs}.`);
}

/** The median wall-clock time of several runs. */
export function time<T>(runs: number, job: () => T): Timed<T> {
  const times: number[] = [];
  for (;;) {
    const start = performance.now();
    const result = job();
    times.push(performance.now() - start);
    if (times.length === runs) return { result, ms: median(times) };
  }
}

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

let scratch: string | undefined;

/** One folder for the whole run, removed at its end. */
export function scratchFolder(): string {
  if (scratch) return scratch;
  const folder = mkdtempSync(join(tmpdir(), "modi-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  return (scratch = folder);
}
