import { type JobName, runInThread } from "../actions/engine";
import type { Area } from "../grid/area";
import type { Fault } from "../i18n/faults";
import { ModiError } from "../problem/error";
import { join, type Slice, split } from "./slices";

const SMALLEST_PROGRESS = 0.01;

/** A thrown error would arrive as its message alone, so a ModiError is answered as its facts. */
type Answer = { shell: unknown; sliceCount: number } | { fault: Fault; at?: Area };

/** The worker's side. It serves one job at a time: `put` its slices, `run` it, `take` the result. */
export class Service {
  private incoming: Slice[] = [];
  private outgoing: Slice[] = [];

  /** @param report Tells the page of the running job's progress. */
  constructor(private readonly report: (share: number) => void) {}

  ready(): true {
    return true;
  }

  put(slice: Slice): void {
    this.incoming.push(slice);
  }

  async run(name: JobName, inputShell: unknown): Promise<Answer> {
    const input = join({ shell: inputShell, slices: this.incoming.splice(0) });
    let reported = 0;
    const onProgress = (share: number): void => {
      if (share - reported >= SMALLEST_PROGRESS) this.report((reported = share));
    };
    try {
      const { shell, slices } = split(await runInThread(name, input, { onProgress }));
      this.outgoing = slices;
      return { shell, sliceCount: slices.length };
    } catch (error) {
      if (error instanceof ModiError) return { fault: error.fault, at: error.at };
      throw error;
    }
  }

  take(): Slice {
    return this.outgoing.splice(0, 1)[0];
  }
}
