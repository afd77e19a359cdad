import { together } from "@preface/make/internal/values";
import type { Result } from "@preface/specs";
import { demandOptions } from "../../internal/scheduling/options.js";
import { aSignal, watch } from "../../internal/scheduling/signals.js";
import { nodeOf } from "../../internal/task-runtime/checks.js";
import { Fiber } from "../../internal/task-runtime/fiber.js";
import { typed } from "../../internal/task-runtime/nodes.js";
import { Turns } from "../../internal/task-runtime/turns.js";
import type { Task } from "./core.js";

/** The options of `Task.run`. */
export interface RunOptions {
  /** Cancels this run, and no other. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * Starts a Task, and gives a promise of its Result. The promise rejects only for a bug (something threw) or
 * with the reason of `signal`, and it settles only after all clean-up has finished.
 *
 * @example
 * await Task.run(Task.pure(1)); // => Result.ok(1)
 * await Task.run(Task.error("closed")); // => Result.error("closed")
 * await Task.run(Task.sleep(60_000), { signal: AbortSignal.timeout(1) }); // throws "aborted"
 */
export function run<A, E = never>(task: Task<A, E>, options?: RunOptions): Promise<Result<A, E>> {
  return new Promise((resolve, reject) => {
    const program = nodeOf("Task", "run", "the first argument", task);
    if (options !== undefined) demandOptions("Task.run", options, { signal: aSignal });
    const signal = options?.signal;
    if (signal?.aborted) throw signal.reason;

    const fiber = new Fiber(new Turns(), (exit) => {
      unwatch?.();
      if (exit.op === "Ok") resolve({ _tag: "Ok", value: typed(exit.first) });
      else if (exit.op === "Error") resolve({ _tag: "Error", error: typed(exit.first) });
      else reject(exit.op === "Thrown" ? exit.first : together([signal?.reason, ...exit.first]));
    });
    let unwatch: (() => void) | undefined;
    if (signal) {
      // An abort stops the run at once. The clean-up goes through a promise that is made here, so that it runs in
      // the async context of this call, and not in that of whoever aborts.
      void new Promise<() => void>((stopped) => {
        unwatch = watch(signal, (reason) => stopped(Fiber.cancel([fiber], reason)));
      }).then((cleanUp) => cleanUp());
    }
    fiber.goOn(program);
  });
}
