type Running<Result> = { stop: AbortController; result: Promise<Result>; newer?: Running<Result> };

/** Lets a newer call stop an older one with the same key, which then gets the newer one's result. */
export class NewestCall<Result> {
  private readonly running = new Map<string, Running<Result>>();

  /** @param key Undefined for a call that can't be told from others. */
  async run(
    key: string | undefined,
    signal: AbortSignal | undefined,
    work: (signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    signal?.throwIfAborted();
    const stop = new AbortController();
    signal?.addEventListener("abort", () => stop.abort(signal.reason));
    if (key === undefined) return work(stop.signal);

    const result = work(stop.signal).catch((error: unknown) => {
      if (call.newer && !signal?.aborted) return call.newer.result;
      throw error;
    });
    const call: Running<Result> = { stop, result };
    const older = this.running.get(key);
    this.running.set(key, call);
    if (older) {
      older.newer = call;
      older.stop.abort();
    }
    return result.finally(() => this.running.get(key) === call && this.running.delete(key));
  }
}
