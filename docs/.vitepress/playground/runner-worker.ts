import { grade, type Submission } from "../grader/grade.js";
import type { Message, Verdict } from "../grader/verdict.js";
import { type Program, runProgram, threw } from "./program.js";

export type Job = Program | Submission;

/** Starts to count timers. The function that it gives waits until none is left, as Node does before it exits. */
function watchTimers(): () => Promise<void> {
  const { setTimeout, setInterval, clearTimeout } = globalThis as unknown as Window;
  const pending = new Set<number>();
  const noted = (id: number): number => pending.add(id) && id;
  const clear = (id: number): void => {
    pending.delete(id);
    clearTimeout(id);
  };
  Object.assign(globalThis, {
    setTimeout(f: (...args: unknown[]) => void, ms: number, ...args: unknown[]): number {
      const id = setTimeout(() => {
        pending.delete(id);
        f(...args);
      }, ms);
      return noted(id);
    },
    setInterval: (...args: Parameters<Window["setInterval"]>) => noted(setInterval(...args)),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return async () => {
    do await new Promise((wake) => setTimeout(wake, 10));
    while (pending.size > 0);
  };
}

addEventListener("message", async ({ data: job, ports: [port] }: MessageEvent<Job>) => {
  const tell: (message: Message) => void = port.postMessage.bind(port);
  const print = (line: string): void => tell({ kind: "printed", line });
  const finish = (verdict: Verdict): void => tell({ kind: "finished", verdict });
  const fail = (event: Event, thrown: unknown): void => {
    event.preventDefault();
    finish(threw(thrown));
  };
  addEventListener("error", (event) => fail(event, event.error));
  addEventListener("unhandledrejection", (event) => fail(event, event.reason));

  tell({ kind: "started" });
  if ("exercise" in job) return finish(await grade(job, print));
  const timersEnded = watchTimers();
  const verdict = await runProgram(job, print);
  if (verdict.findings.length === 0) await timersEnded();
  finish(verdict);
});
