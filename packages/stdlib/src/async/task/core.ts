import type { ErrorOf, HKT, ValueOf } from "@preface/specs";
import { syncOf } from "../../internal/task-runtime/chain.js";
import { chain, isEffect } from "../../internal/task-runtime/checks.js";
import { dataLast } from "../../internal/task-runtime/data-last.js";
import { fail, succeed, typed } from "../../internal/task-runtime/nodes.js";

/**
 * Work that may wait, and that gives an `A` or fails with an `E`. Nothing happens until `Task.run`, and it
 * happens again on each run. It is not a promise: `await` alone does not start it.
 */
export interface Task<out A, out E = never> {
  readonly _tag: "Task";
  /** For the compiler alone, which quotes this name when a promise is passed for a Task. */
  readonly "~made by Task.fromPromise or Task.fromResult, started by Task.run": {
    readonly value: A;
    readonly error: E;
  };
}

/** Task, for `Make` and `Kind`. */
export interface TaskF extends HKT {
  readonly type: Task<this["A"], this["E"]>;
}

/**
 * A Task that does nothing, and gives `a`.
 *
 * @example
 * await Task.run(Task.pure(1)); // => Result.ok(1)
 */
export function pure<A>(a: A): Task<A> {
  return typed(succeed("Task", a));
}

/**
 * A Task that fails. A literal keeps its exact type, so that errors add up to a precise union.
 *
 * @example
 * await Task.run(Task.error("closed")); // => Result.error("closed")
 */
export function error<const E>(error: E): Task<never, E> {
  return typed(fail(error));
}

/**
 * A Task that calls `f` each time it is run. It does not await: for an async function, use `fromPromise`.
 *
 * @example
 * await Task.run(Task.sync(() => 6 * 7)); // => Result.ok(42)
 */
export function sync<A>(f: () => A): Task<A> {
  return typed(syncOf("Task", f));
}

// `map` and `bind` run in inner loops, so each tells its two forms apart by itself.

/**
 * Changes the value of a Task that succeeds. If `f` gives a Task, use `bind`: here it would never be run.
 *
 * @example
 * await Task.run(Task.map(Task.pure(2), (n) => n * 10)); // => Result.ok(20)
 * await pipe(Task.pure("ab"), Task.map((text) => text.length), Task.run); // => Result.ok(2)
 */
export function map<A, B, E = never>(task: Task<A, E>, f: (a: A) => B): Task<B, E>;
export function map<A, B>(f: (a: A) => B): <E = never>(task: Task<A, E>) => Task<B, E>;
export function map(first: unknown, f?: unknown): unknown {
  if (arguments.length < 2 && typeof first === "function") return dataLast(map, first);
  return chain("Task", "Map", first, f);
}

/**
 * Continues from a success with the Task that `f` makes. The error types add up.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? Task.pure(n / 2) : Task.error("odd"));
 * await Task.run(Task.bind(Task.pure(6), half)); // => Result.ok(3)
 * await pipe(Task.pure(3), Task.bind(half), Task.run); // => Result.error("odd")
 */
export function bind<A, B = never, E = never, E2 = never>(
  task: Task<A, E>,
  f: (a: A) => Task<B, E2>,
): Task<B, E | E2>;
export function bind<A, B = never, E2 = never>(
  f: (a: A) => Task<B, E2>,
): <E = never>(task: Task<A, E>) => Task<B, E | E2>;
export function bind<A, M extends Task<unknown, unknown>, E = never>(
  task: Task<A, E>,
  f: (a: A) => M,
): Task<ValueOf<TaskF, M>, E | ErrorOf<TaskF, M>>;
export function bind<A, M extends Task<unknown, unknown>>(
  f: (a: A) => M,
): <E = never>(task: Task<A, E>) => Task<ValueOf<TaskF, M>, E | ErrorOf<TaskF, M>>;
export function bind(first: unknown, f?: unknown): unknown {
  if (arguments.length < 2 && typeof first === "function") return dataLast(bind, first);
  return chain("Task", "Bind", first, f);
}

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * await Task.run(Task.flatMap(Task.pure(1), (n) => Task.pure(n + 1))); // => Result.ok(2)
 */
export const flatMap: typeof bind = bind;

/**
 * Whether an unknown value is a Task.
 *
 * @example
 * [Task.isTask(Task.pure(1)), Task.isTask(Promise.resolve(1))]; // => [true, false]
 */
export function isTask(value: unknown): value is Task<unknown, unknown> {
  return isEffect("Task", value);
}
