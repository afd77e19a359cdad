import type { TwoForms } from "@preface/make/internal/arguments";
import { anObject, type Check, demand } from "@preface/make/internal/arguments";
import { type Backoff, backoffChecks, schedule } from "../../internal/scheduling/backoff.js";
import { TimeoutError } from "../../internal/scheduling/errors.js";
import { aDuration, demandOptions } from "../../internal/scheduling/options.js";
import { isEffect, operator } from "../../internal/task-runtime/checks.js";
import { bound, fail, type Node, node, type Plan, typed } from "../../internal/task-runtime/nodes.js";
import type { Task } from "./core.js";

function after(ms: number, next: () => Node): Node {
  return bound(node("Task", "Sleep", ms, undefined), next);
}

/**
 * A Task that waits. Cancelling the run clears its timer.
 *
 * @example
 * await Task.run(Task.map(Task.sleep(1), () => "awake")); // => Result.ok("awake")
 */
export function sleep(ms: number): Task<void> {
  demand("Task.sleep", "ms", aDuration, ms);
  return typed(node("Task", "Sleep", ms, undefined));
}

/**
 * Gives a Task `ms` to end. After that it is cancelled, and once it has cleaned up, the result is a failure
 * with a `TimeoutError`.
 *
 * @example
 * const answer = pipe(Task.sleep(60_000), Task.timeout(1), Task.mapError((error) => error._tag));
 * await Task.run(answer); // => Result.error("TimeoutError")
 */
export const timeout: TwoForms<
  <A, E = never>(task: Task<A, E>, ms: number) => Task<A, E | TimeoutError>,
  (ms: number) => <A, E = never>(task: Task<A, E>) => Task<A, E | TimeoutError>
> = /* @__PURE__ */ operator("Task", "timeout", { ms: aDuration }, (task, ms: number) => {
  const alarm = after(ms, () => fail(new TimeoutError(ms, `Task.timeout: timed out after ${ms} ms`)));
  const plan: Plan = {
    count: 2,
    concurrency: 2,
    stepAt: (index) => (index === 0 ? task : alarm),
    racing: true,
    reasonFor: (exit) => exit.first,
  };
  return node("Task", "Fork", plan, undefined);
});

// With the options left out, the Task itself would be taken for them.
const aBackoff: Check = {
  expected: "an object of options, such as { attempts: 3 }",
  accepts: (value) => anObject.accepts(value) && !isEffect("Task", value),
};

/**
 * Runs a Task again when it fails, with a growing wait between the tries. The last failure is the result. A
 * bug is not tried again.
 *
 * @example
 * let tries = 0;
 * const flaky = Task.defer(() => (++tries < 3 ? Task.error("busy") : Task.pure(tries)));
 * await Task.run(Task.retry(flaky, { attempts: 5, delayMs: 1 })); // => Result.ok(3)
 */
export const retry: TwoForms<
  <A, E = never>(task: Task<A, E>, backoff: Backoff<NoInfer<E>>) => Task<A, E>,
  <E = unknown>(backoff: Backoff<E>) => <A, E2>(task: Task<A, E2> & Task<unknown, E>) => Task<A, E2>
> = /* @__PURE__ */ operator("Task", "retry", { backoff: aBackoff }, (task, backoff: Backoff<unknown>) => {
  demandOptions("Task.retry", backoff, backoffChecks);
  const waitAfter = schedule("Task.retry", backoff);
  const tryFrom = (attempt: number): Node =>
    node("Task", "Recover", task, (error) => {
      const ms = waitAfter(error, attempt);
      return ms === undefined ? fail(error) : after(ms, () => tryFrom(attempt + 1));
    });
  return tryFrom(1);
});
