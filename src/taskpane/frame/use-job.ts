import { useEffect, useRef, useState } from "react";
import type { Watch } from "../../problem/watch";
import { useOwner } from "./claims";
import { usePane } from "./context";

export type JobState =
  | { status: "idle" | "cancelled" }
  | { status: "running"; label: string; share?: number }
  | { status: "failed"; error: unknown };

/** Work that a click starts. Show it with JobButton and JobStatus. */
export type Job = {
  state: JobState;
  /** This or another job is running. */
  busy: boolean;
  run(label: string, task: (watch: Watch) => Promise<unknown>): void;
  cancel(): void;
};

/** @param subject When this changes, the last run's fault no longer applies and is cleared. */
export function useJob(subject?: unknown): Job {
  const { jobs } = usePane();
  const [state, setState] = useState<JobState>({ status: "idle" });
  const running = useRef<AbortController>(null);

  useEffect(() => {
    setState((last) => (last.status === "running" ? last : { status: "idle" }));
  }, [subject]);

  async function run(label: string, task: (watch: Watch) => Promise<unknown>): Promise<void> {
    if (jobs.current()) return;
    const controller = new AbortController();
    running.current = controller;
    jobs.take(controller);
    setState({ status: "running", label });
    const onProgress = (share: number): void => {
      if (jobs.current() === controller) setState({ status: "running", label, share });
    };
    try {
      await task({ signal: controller.signal, onProgress });
      setState({ status: "idle" });
    } catch (error) {
      // The job itself may have changed the subject. That must be rendered first, or it clears the fault.
      await new Promise((resolve) => setTimeout(resolve));
      // A cancelled write that could not be undone fails with a fault of its own, which must show.
      const cancelled = controller.signal.aborted && error === controller.signal.reason;
      setState(cancelled ? { status: "cancelled" } : { status: "failed", error });
    } finally {
      jobs.release(controller);
    }
  }

  return {
    state,
    busy: useOwner(jobs) !== null,
    run: (label, task) => void run(label, task),
    cancel: () => running.current?.abort(),
  };
}
