import type { TwoForms } from "@preface/make/internal/arguments";
import { anything } from "@preface/make/internal/arguments";
import { demandOptions } from "../../internal/scheduling/options.js";
import { operator } from "../../internal/task-runtime/checks.js";
import { typed } from "../../internal/task-runtime/nodes.js";
import { aMutex, lock, type Mutex } from "../wrappers/lock.js";
import { defer, ensuring } from "./chain.js";
import { bind, sync, type Task } from "./core.js";
import { fromPromise } from "./from.js";

/** The options of `Task.withLock`. */
export interface LockOptions {
  /** The lock, from `Async.mutex()`. Functions under `Async.lock` can share it. */
  readonly mutex: Mutex;
  /** Each key has a lock of its own. */
  readonly key?: unknown;
}

function locked(task: Task<unknown, unknown>, { mutex, key }: LockOptions): Task<unknown, unknown> {
  return defer(() => {
    let release: () => void;
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    // The lock is held by a call that lasts until `release`. If the wait is cancelled, that call never starts.
    const acquire = fromPromise(
      (signal) =>
        new Promise<void>((entered, refused) => {
          const hold = (): Promise<void> => {
            entered();
            return released;
          };
          lock(hold, { mutex, key: () => key, signal })().catch(refused);
        }),
    );
    return ensuring(
      bind(acquire, () => task),
      sync(() => release()),
    );
  });
}

/**
 * Runs a Task when it has the lock, and holds that until the Task and its clean-up have ended. The wait can be
 * cancelled, so a `timeout` around it bounds the wait too. A lock is not re-entrant.
 *
 * @example
 * const mutex = Async.mutex();
 * let balance = 0;
 * const deposit = Task.gen(function* ($) {
 *   const before = balance;
 *   yield* $(Task.sleep(1));
 *   balance = before + 1;
 * });
 * await Task.run(Task.traverse([1, 2, 3], () => Task.withLock(deposit, { mutex }), { concurrency: 3 }));
 * balance; // => 3
 */
export const withLock: TwoForms<
  <A, E = never>(task: Task<A, E>, options: LockOptions) => Task<A, E>,
  (options: LockOptions) => <A, E = never>(task: Task<A, E>) => Task<A, E>
> = /* @__PURE__ */ operator("Task", "withLock", { options: anything }, (task, options: LockOptions) => {
  demandOptions("Task.withLock", options, { mutex: aMutex, key: anything }, ["mutex"]);
  return typed(locked(typed(task), { ...options }));
});
