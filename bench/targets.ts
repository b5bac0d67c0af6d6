import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { ExerciseOrder } from "../src/index";
import { list, mapProblem, uniformProblem } from "../test/support/problems";
import type { FirstCall } from "./first-call";
import { library } from "./library";
import { figure, verdict, type Table } from "./markdown";
import { mean, median, SEEDS, time, timeSolve } from "./measure";

const FAMILIES = Object.entries({ "uniform costs": uniformProblem, "map distances": mapProblem });

export function coldTable(): Table {
  const ms = median(list(7, () => firstCall(100).ms));
  return tableOf([row("First call in a new process, 100 × 100 map", ms, 30, "ms")]);
}

/** The rise in the process's peak resident memory, which counts garbage and compiled code too. */
export function memoryTable(): Table {
  const size = 2200;
  const perRoute = firstCall(size).bytes / size ** 2;
  return tableOf([
    row(`Memory beyond the input, ${size} × ${size} map`, perRoute, 24, "bytes a route"),
  ]);
}

export function scalingTable(): Table {
  return tableOf(
    FAMILIES.map(([name, make]) => {
      const [small, large] = [700, 2200].map((size) =>
        mean(SEEDS.map((seed) => timeSolve(make(size, size, seed), 3))),
      );
      const title = `From 700 × 700 (${figure(small)} ms) to 2200 × 2200 (${figure(large)} ms), ${name}`;
      return row(title, large / small, 20, "times");
    }),
  );
}

export function analysisTable(): Table {
  const ones = list(200, () => 1);
  const problems = [
    ...FAMILIES.map(([name, make]) => [name, make(200, 200, 1)] as const),
    ["assignment", { ...uniformProblem(200, 200, 1), supply: ones, demand: ones }] as const,
    ["distances with all 15 digits", mapProblem(200, 200, 1, (cost) => cost)] as const,
  ];
  return tableOf(
    problems.map(([name, problem]) => {
      const { ms } = time(3, () => library.analyse(problem));
      return row(`\`analyse\`, 200 × 200, ${name}`, ms, 2000, "ms");
    }),
  );
}

export function exercisesTable(): Table {
  const orders: Record<string, Partial<ExerciseOrder>> = {
    "no wishes": {},
    "3 iterations, degenerate, with a surplus": {
      iterations: 3,
      traits: ["degenerate", "surplus"],
    },
  };
  return tableOf(
    Object.entries(orders).map(([name, wishes]) => {
      const { ms } = time(3, () =>
        list(30, (seed) =>
          library.generateExercise({ seed, sources: 4, destinations: 5, ...wishes }),
        ),
      );
      return row(`30 exercises of 4 × 5, ${name}`, ms, 2000, "ms");
    }),
  );
}

function firstCall(size: number): FirstCall {
  const script = join(__dirname, "first-call.js");
  const options = ["--expose-gc", script, String(size)];
  return JSON.parse(execFileSync(process.execPath, options, { encoding: "utf8" }));
}

function row(name: string, measured: number, most: number, unit: string): string[] {
  return [name, `${figure(measured)} ${unit}`, `${figure(most)}: ${verdict(measured <= most)}`];
}

function tableOf(rows: string[][]): Table {
  return { head: ["Measure", "Result", "Target, at most"], rows };
}
