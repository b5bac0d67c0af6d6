import { createWorkerEngine } from "./worker-engine";

/** The one engine of a page, shared by the pane and the cell functions. */
export const browserEngine = createWorkerEngine(
  () => new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url)),
);
