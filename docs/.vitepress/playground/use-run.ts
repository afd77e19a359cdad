import { onBeforeUnmount, reactive } from "vue";
import { finding, type Verdict } from "../grader/verdict.js";
import type { Job } from "./runner-worker.js";
import { runInSandbox } from "./sandbox.js";

export interface Run {
  isRunning: boolean;
  verdict: Verdict | undefined;
  lines: string[];
}

const notLoaded = finding("A part of the site did not load", "Check your connection, and try again.");

/** The latest run of a component. Starting another, or leaving the page, stops it. */
export function useRun() {
  const run = reactive<Run>({ isRunning: false, verdict: undefined, lines: [] });
  let latest = new AbortController();

  function clear(): void {
    latest.abort();
    latest = new AbortController();
    Object.assign(run, { isRunning: false, verdict: undefined, lines: [] });
  }

  async function start(job: Job | Promise<Job>): Promise<void> {
    clear();
    const { signal } = latest;
    run.isRunning = true;
    const verdict = await Promise.resolve(job)
      .then((ready) => runInSandbox(ready, (line) => run.lines.push(line), signal))
      .catch(() => ({ findings: [notLoaded] }));
    if (!signal.aborted) Object.assign(run, { isRunning: false, verdict });
  }

  onBeforeUnmount(clear);
  return { run, start, clear };
}
