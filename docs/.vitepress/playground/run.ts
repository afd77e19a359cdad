import type { Exercise } from "./exercise.js";
import { halted, type Message, type Verdict } from "./verdict.js";

const limitInSeconds = 5;

const tooSlow = halted(
  `Stopped after ${limitInSeconds} seconds`,
  "Look for an endless loop, or a promise that never settles.",
);
const notLoaded = halted("The checker did not load", "Reload the page, and try again.");

export interface Listener {
  printed(line: string): void;
  finished(verdict: Verdict): void;
}

/** Grades an answer in a new worker, so that no run can spoil the next. Gives a function that abandons the run. */
export function run(exercise: Exercise, source: string, listener: Listener): () => void {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  let timer: ReturnType<typeof setTimeout> | undefined;

  const abandon = (): void => {
    clearTimeout(timer);
    worker.onmessage = null;
    worker.onerror = null;
    worker.terminate();
  };
  const finish = (verdict: Verdict): void => {
    abandon();
    listener.finished(verdict);
  };

  worker.onmessage = ({ data }: MessageEvent<Message | undefined>) => {
    // The clock starts once the worker has loaded: a slow network is not an endless loop.
    if (data?.kind === "started") timer ??= setTimeout(() => finish(tooSlow), limitInSeconds * 1000);
    if (data?.kind === "printed") listener.printed(data.line);
    if (data?.kind === "finished") finish(data.verdict);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    finish(timer === undefined ? notLoaded : halted("Your code threw", event.message));
  };
  worker.postMessage({ exercise, source });
  return abandon;
}
