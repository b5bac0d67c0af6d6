/**
 * The production bundle on the stand-in host in Chromium: what it asks of Excel, and how long it
 * keeps the page's thread. Run `npm run build` first. Prints Markdown.
 */
import type { Page } from "playwright-core";
import { explain } from "../src/method/explain";
import type { Problem } from "../src/problem/types";
import { solve } from "../src/solver/solve";
import type { Host } from "../test/host/host";
import { workbookWith } from "../test/host/tables";
import { Site } from "../test/support/browser";
import { mapProblem, uniformProblem } from "../test/support/problems";

const PATIENCE_MS = 300_000;

/** The browser reports each task that takes longer than 50 ms. */
const WATCH_TASKS = `window.longestTask = 0;
new PerformanceObserver((list) => {
  for (const { duration } of list.getEntries()) longestTask = Math.max(longestTask, duration);
}).observe({ type: "longtask" });`;

type Case = { name: string; problem: Problem; button: "Solve" | "Write steps" };

function cases(): Case[] {
  return [
    { name: "Solve, 1000 × 1000 uniform", problem: uniformProblem(1000, 1000, 1), button: "Solve" },
    { name: "Solve, 1000 × 1000 map", problem: mapProblem(1000, 1000, 1), button: "Solve" },
    { name: "Write steps, 5 × 6, ten iterations", problem: tenIterations(), button: "Write steps" },
  ];
}

function tenIterations(seed: number = 1): Problem {
  const problem = uniformProblem(5, 6, seed);
  return explain(problem).iterations.length === 10 ? problem : tenIterations(seed + 1);
}

async function measure(site: Site, { name, problem, button }: Case): Promise<string[]> {
  const { page, host, errors } = await site.openInExcel(workbookWith(problem));
  const start = page.getByRole("button", { name: button, exact: true });
  await start.waitFor();
  await page.evaluate(WATCH_TASKS);
  host.requests = [];
  const began = performance.now();
  await start.click();
  await page.getByText("Written to").waitFor({ timeout: PATIENCE_MS });
  const seconds = (performance.now() - began) / 1000;
  const faults = [...errors, ...host.misuses];
  if (faults.length > 0) throw new Error(faults.join("\n"));
  if (button === "Solve") verify(host, problem);
  const row = [name, ...traffic(host), await longestTask(page), `${seconds.toFixed(1)} s`];
  await page.close();
  return row;
}

function verify(host: Host, problem: Problem): void {
  const solution = solve(problem);
  const written = host.workbook.active.lines().find(([label]) => label === "Total cost")?.[1];
  if (solution.status !== "optimal" || written !== solution.total) {
    throw new Error(`The sheet's total, ${written}, is not the optimum.`);
  }
}

/** From the click until the new sheets are shown. */
function traffic(host: Host): string[] {
  const last = host.requests.findIndex(({ members }) => members.includes("Activate"));
  const requests = host.requests.slice(0, last + 1);
  const sent = requests.map((request) => request.bytes);
  const received = requests.map((request) => request.answerBytes);
  const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size);
  const sizes = [sum(sent), sum(received), Math.max(...sent, ...received)];
  return [String(requests.length), ...sizes.map((bytes) => `${(bytes / 1e6).toFixed(2)} MB`)];
}

async function longestTask(page: Page): Promise<string> {
  const milliseconds = await page.evaluate<number>("longestTask");
  return milliseconds === 0 ? "under 50 ms" : `${Math.round(milliseconds)} ms`;
}

async function main(): Promise<void> {
  const headers = [
    "Run",
    "Requests",
    "Sent",
    "Received",
    "Largest message",
    "Longest task",
    "In all",
  ];
  const print = (cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
  const site = await Site.start();
  try {
    print(headers);
    print(headers.map((_, column) => (column === 0 ? "---" : "--:")));
    for (const each of cases()) print(await measure(site, each));
  } finally {
    await site.close();
  }
}

void main();
