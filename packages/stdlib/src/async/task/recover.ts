import type { TwoForms } from "@preface/make/internal/arguments";
import { aFunction, aString } from "@preface/make/internal/arguments";
import * as Recovery from "@preface/make/internal/recovery";
import { keepingCause } from "@preface/make/internal/values";
import type { HKT, Result } from "@preface/specs";
import { memberOf } from "../../internal/member-of.js";
import type { ErrorOfTap } from "../../internal/success-or-failure/chain.js";
import type { CatchTag, Filter, MapError, OrElse } from "../../internal/success-or-failure/recover.js";
import { casesFor } from "../../internal/success-or-failure/to.js";
import { aside, type Callback } from "../../internal/task-runtime/chain.js";
import { nodeOf, operator } from "../../internal/task-runtime/checks.js";
import { bound, fail, mapped, type Node, node, succeed, typed } from "../../internal/task-runtime/nodes.js";
import type { Task, TaskF } from "./core.js";

// None of these sees a bug or a cancellation: only what is in the Task's error type.

function recovering(task: Node, f: (error: unknown) => Node): Node {
  return node("Task", "Recover", task, f);
}

interface NodeF extends HKT {
  readonly type: Node;
}

/** The core that the rules of MonadError ask for. A wrong step is blamed on `member`. */
function failing(member: string, remedy?: string): Recovery.Core<NodeF> {
  return {
    pure: (a) => succeed("Task", a),
    map: mapped,
    error: fail,
    orElse: (task, f) =>
      recovering(task, (error) => {
        const next = f(typed(error));
        return keepingCause(error, () => nodeOf("Task", member, "what f gives", next, remedy));
      }),
  };
}

function matched(task: Node, onValue: Callback, onError: Callback): Node {
  return recovering(mapped(task, onValue), (error) => succeed("Task", onError(error)));
}

/**
 * Changes the error of a Task that fails.
 *
 * @example
 * await Task.run(Task.mapError(Task.error("bad"), (text) => text.length)); // => Result.error(3)
 */
export const mapError: MapError<TaskF> = /* @__PURE__ */ operator(
  "Task",
  "mapError",
  { f: aFunction },
  (task, f: Callback) => Recovery.mapError(failing("mapError"), task, f),
);

/**
 * Calls `f` with the error, and keeps that error. If `f` gives a Task or a promise, it is waited for; if that
 * Task fails, its error takes the place of the first.
 *
 * @example
 * const log: string[] = [];
 * await Task.run(Task.tapError(Task.error("bad"), (text) => log.push(text))); // => Result.error("bad")
 * log; // => ["bad"]
 */
export const tapError: TwoForms<
  <A, E, M>(task: Task<A, E>, f: (error: E) => M) => Task<A, E | ErrorOfTap<TaskF, M>>,
  <E, M>(
    f: (error: E) => M,
  ) => <A, E2>(task: Task<A, E2> & Task<unknown, E>) => Task<A, E2 | ErrorOfTap<TaskF, M>>
> = /* @__PURE__ */ operator("Task", "tapError", { f: aFunction }, (task, f: Callback) =>
  recovering(task, (error) => aside("tapError", f(error), fail(error))),
);

/**
 * Recovers from a failure with the Task that `f` makes.
 *
 * @example
 * await Task.run(Task.orElse(Task.error("bad"), () => Task.pure(0))); // => Result.ok(0)
 */
export const orElse: OrElse<TaskF> = /* @__PURE__ */ operator(
  "Task",
  "orElse",
  { f: aFunction },
  /* @__PURE__ */ memberOf(/* @__PURE__ */ failing("orElse", "For a plain value, use getOrElse"), "orElse"),
);

/**
 * Recovers from the errors that have this `_tag`, and removes them from the error type.
 *
 * @example
 * const found = Task.error({ _tag: "NotFound", id: 7 });
 * await pipe(found, Task.catchTag("NotFound", ({ id }) => Task.pure(-id)), Task.run); // => Result.ok(-7)
 */
export const catchTag: CatchTag<TaskF> = /* @__PURE__ */ operator(
  "Task",
  "catchTag",
  { tag: aString, f: aFunction },
  (task, tag: string, f: () => Node) => Recovery.catchTag(failing("catchTag"), task, tag, f),
);

/**
 * Fails with what `onFalse` gives, unless the value passes `f`. A type guard narrows.
 *
 * @example
 * await Task.run(Task.filter(Task.pure(3), (n) => n > 5, () => "small")); // => Result.error("small")
 */
export const filter: Filter<TaskF> = /* @__PURE__ */ operator(
  "Task",
  "filter",
  { f: aFunction, onFalse: aFunction },
  (task, f: Callback, onFalse: Callback) =>
    bound(task, (a) => (f(a) ? succeed("Task", a) : fail(onFalse(a)))),
);

/**
 * A Task that cannot fail: it gives the value, or else what `f` gives for the error.
 *
 * @example
 * await Task.run(Task.getOrElse(Task.error("bad"), () => 0)); // => Result.ok(0)
 */
export const getOrElse: TwoForms<
  <A, B, E = never>(task: Task<A, E>, f: (error: E) => B) => Task<A | B>,
  <B, E = unknown>(f: (error: E) => B) => <A>(task: Task<A, E>) => Task<A | B>
> = /* @__PURE__ */ operator("Task", "getOrElse", { f: aFunction }, (task, f: Callback) =>
  matched(task, (a) => a, f),
);

interface Cases<A, E, B, C> {
  readonly Ok: (a: A) => B;
  readonly Error: (error: E) => C;
}

/**
 * A Task that cannot fail: it handles both cases, and gives what the handler gives.
 *
 * @example
 * const status = Task.match(Task.error("bad"), { Ok: () => 200, Error: () => 500 });
 * await Task.run(status); // => Result.ok(500)
 */
export const match: TwoForms<
  <A, E, B, C>(task: Task<A, E>, cases: Cases<A, E, B, C>) => Task<B | C>,
  <A, E, B, C>(cases: Cases<A, E, B, C>) => (task: Task<A, E>) => Task<B | C>
> = /* @__PURE__ */ operator(
  "Task",
  "match",
  { cases: /* @__PURE__ */ casesFor("Ok", "Error") },
  (task, cases: Cases<unknown, unknown, unknown, unknown>) =>
    matched(
      task,
      (a) => cases.Ok(a),
      (error) => cases.Error(error),
    ),
);

/**
 * A Task that cannot fail: its value is the Result. Under `all` or `traverse`, it lets every item finish.
 *
 * @example
 * const both = Task.all([Task.toResult(Task.error("bad")), Task.toResult(Task.pure(1))]);
 * await Task.run(both); // => Result.ok([Result.error("bad"), Result.ok(1)])
 */
export const toResult: <A, E = never>(task: Task<A, E>) => Task<Result<A, E>> = /* @__PURE__ */ operator(
  "Task",
  "toResult",
  {},
  (task) => Recovery.toResult(failing("toResult"), task),
);
