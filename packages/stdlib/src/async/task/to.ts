import { aFunction, aList, demand } from "@preface/make/internal/arguments";
import type { ErrorOf, Result, ValueOf } from "@preface/specs";
import { type ResultF, result } from "../../data/result/cases.js";
import { partition as split } from "../../data/result/chain.js";
import { getOrThrowOf } from "../../internal/success-or-failure/to.js";
import { nodeOf } from "../../internal/task-runtime/checks.js";
import { traversed } from "../../internal/task-runtime/collect.js";
import { type Node, typed } from "../../internal/task-runtime/nodes.js";
import { type ConcurrencyOptions, concurrencyIn } from "./concurrent.js";
import { map, type Task, type TaskF } from "./core.js";
import { getOrElse, toResult } from "./recover.js";

// Each of these gives a Task that cannot fail.

function checked<A, E>(member: string, task: Task<A, E>, what = "its argument"): Task<A, E> {
  nodeOf("Task", member, what, task);
  return task;
}

/**
 * Treats a failure as a bug: the run rejects with the error. One that is not an `Error` becomes the `cause` of one.
 *
 * @example
 * await Task.run(Task.getOrThrow(Task.error("bad"))); // throws "Task.getOrThrow"
 */
export function getOrThrow<A, E>(task: Task<A, E>): Task<A> {
  return map(toResult(checked("getOrThrow", task)), getOrThrowOf<ResultF>({ ...result, name: "Task" }));
}

/**
 * Gives the value, or else `null`.
 *
 * @example
 * await Task.run(Task.toNullable(Task.error("bad"))); // => Result.ok(null)
 */
export function toNullable<A, E>(task: Task<A, E>): Task<A | null> {
  return getOrElse(checked("toNullable", task), () => null);
}

/**
 * Gives the value, or else `undefined`.
 *
 * @example
 * await Task.run(Task.toUndefined(Task.pure(1))); // => Result.ok(1)
 */
export function toUndefined<A, E>(task: Task<A, E>): Task<A | undefined> {
  return getOrElse(checked("toUndefined", task), () => undefined);
}

/**
 * Runs the Task of every item to its end, whether or not others fail, and gives the values and the errors, each in
 * the order of the items. Without `f`, the items are Tasks. They run one at a time unless `concurrency` says otherwise.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? Task.pure(n / 2) : Task.error(n));
 * await Task.run(Task.partition([1, 2, 3], half, { concurrency: 2 })); // => Result.ok([[1], [1, 3]])
 * await Task.run(Task.partition([half(4), half(5)])); // => Result.ok([[2], [5]])
 */
export function partition<M extends Task<unknown, unknown>>(
  items: readonly M[],
  options?: ConcurrencyOptions,
): Task<[values: ValueOf<TaskF, M>[], errors: ErrorOf<TaskF, M>[]]>;
export function partition<A, M extends Task<unknown, unknown>>(
  items: readonly A[],
  f: (a: A) => M,
  options?: ConcurrencyOptions,
): Task<[values: ValueOf<TaskF, M>[], errors: ErrorOf<TaskF, M>[]]>;
export function partition<A, M extends Task<unknown, unknown>>(
  f: (a: A) => M,
  options?: ConcurrencyOptions,
): (items: readonly A[]) => Task<[values: ValueOf<TaskF, M>[], errors: ErrorOf<TaskF, M>[]]>;
export function partition(first: unknown, ...rest: unknown[]): unknown {
  if (typeof first === "function")
    return (items: never) => partition(items, typed<never>(first), typed(rest[0]));
  const hasCallback = typeof rest[0] === "function" || rest.length > 1;
  const [f, options] = hasCallback ? rest : [(task: unknown) => task, rest[0]];
  demand("Task.partition", "items", aList, first);
  demand("Task.partition", "f", aFunction, f);
  const what = hasCallback ? "what f gives" : "each item";
  const settle = (item: unknown): unknown =>
    toResult(checked("partition", typed<(a: unknown) => Task<unknown, unknown>>(f)(item), what));
  const results: Node = traversed(
    "Task",
    typed(first),
    settle,
    concurrencyIn("Task.partition", typed(options)),
  );
  return map(typed<Task<Result<unknown, unknown>[]>>(results), (each) => split(each));
}
