/** Work that several calls wait for. It runs once, and stops when the last of them is cancelled. */
export class SharedJob<Result> {
  private run?: { result: Promise<Result>; stop: AbortController; waiting: number };

  constructor(private readonly work: (signal: AbortSignal) => Promise<Result>) {}

  join(signal: AbortSignal | undefined): Promise<Result> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    const run = (this.run ??= this.start());
    run.waiting++;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        reject(signal?.reason);
        if (--run.waiting > 0) return;
        this.forget(run);
        run.stop.abort();
      };
      signal?.addEventListener("abort", leave);
      run.result.finally(() => signal?.removeEventListener("abort", leave)).then(resolve, reject);
    });
  }

  private start(): NonNullable<typeof this.run> {
    const stop = new AbortController();
    const run = { result: this.work(stop.signal), stop, waiting: 0 };
    // A failure, such as a worker that died, is not kept: the next call tries again.
    run.result.catch(() => this.forget(run));
    return run;
  }

  private forget(run: typeof this.run): void {
    if (this.run === run) this.run = undefined;
  }
}
