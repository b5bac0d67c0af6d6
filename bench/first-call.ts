/** Run in a process of its own: prints what the first `solve` of a square map costs, as JSON. */

import { mapProblem } from "../test/support/problems";
import { library } from "./library";

export type FirstCall = { ms: number; bytes: number };

const size = Number(process.argv[2]);
const problem = mapProblem(size, size, 1);
globalThis.gc?.();
const before = process.memoryUsage.rss();
const start = performance.now();
library.solve(problem);
const ms = performance.now() - start;
const bytes = 1024 * process.resourceUsage().maxRSS - before;
console.log(JSON.stringify({ ms, bytes } satisfies FirstCall));
