import { aList, demand } from "@preface/make/internal/arguments";
import type { ErrorOf, Gathered, Shape, ValueOf } from "@preface/specs";
import { aPositiveCount, demandOptions } from "../../internal/scheduling/options.js";
import { nodeOf } from "../../internal/task-runtime/checks.js";
import { gathered, traversed } from "../../internal/task-runtime/collect.js";
import { node, typed } from "../../internal/task-runtime/nodes.js";
import type { Task, TaskF } from "./core.js";

/** The options of `Task.all`, `Task.traverse` and `Task.partition`. */
export interface ConcurrencyOptions {
  /** How many Tasks may run at a time. The default is 1, and Infinity starts them all. */
  readonly concurrency?: number | undefined;
}

export function concurrencyIn(where: string, options: ConcurrencyOptions | undefined): number {
  if (options !== undefined) demandOptions(where, options, { concurrency: aPositiveCount });
  return options?.concurrency ?? 1;
}

/**
 * Runs a tuple, an array or a record of Tasks, and gives their values in the same shape. They run one at a
 * time unless `concurrency` says otherwise. The first failure cancels the rest, and is the result.
 *
 * @example
 * const page = Task.all({ user: Task.pure("Ada"), posts: Task.pure([1, 2]) }, { concurrency: 2 });
 * await Task.run(page); // => Result.ok({ user: "Ada", posts: [1, 2] })
 */
export function all<T extends Shape<Task<unknown, unknown>>>(
  tasks: T,
  options?: ConcurrencyOptions,
): Gathered<TaskF, T> {
  return typed(gathered("Task", tasks, concurrencyIn("Task.all", options)));
}

/**
 * Runs the Task that `f` makes for each item, and gathers the values in the order of the items. They run one
 * at a time unless `concurrency` says otherwise. The first failure cancels the rest, and is the result.
 *
 * @example
 * const slowly = (ms: number) => Task.map(Task.sleep(ms), () => ms);
 * await Task.run(Task.traverse([3, 1, 2], slowly, { concurrency: 2 })); // => Result.ok([3, 1, 2])
 * await pipe([2, 1], Task.traverse(slowly), Task.run); // => Result.ok([2, 1])
 */
export function traverse<A, B = never, E = never>(
  items: readonly A[],
  f: (a: A) => Task<B, E>,
  options?: ConcurrencyOptions,
): Task<B[], E>;
export function traverse<A, B = never, E = never>(
  f: (a: A) => Task<B, E>,
  options?: ConcurrencyOptions,
): (items: readonly A[]) => Task<B[], E>;
export function traverse<A, M extends Task<unknown, unknown>>(
  items: readonly A[],
  f: (a: A) => M,
  options?: ConcurrencyOptions,
): Task<ValueOf<TaskF, M>[], ErrorOf<TaskF, M>>;
export function traverse<A, M extends Task<unknown, unknown>>(
  f: (a: A) => M,
  options?: ConcurrencyOptions,
): (items: readonly A[]) => Task<ValueOf<TaskF, M>[], ErrorOf<TaskF, M>>;
export function traverse(first: unknown, second?: unknown, third?: ConcurrencyOptions): unknown {
  const dataLast = typeof first === "function";
  const concurrency = concurrencyIn("Task.traverse", dataLast ? typed(second) : third);
  const over = (items: unknown): unknown =>
    traversed("Task", typed(items), typed(dataLast ? first : second), concurrency);
  return dataLast ? over : over(first);
}

/**
 * Starts all the Tasks, and ends as the first to end does, with a success or a failure. The others are
 * cancelled, and their clean-up is waited for.
 *
 * @example
 * const after = (ms: number, name: string) => Task.map(Task.sleep(ms), () => name);
 * await Task.run(Task.race([after(60_000, "slow"), after(1, "quick")])); // => Result.ok("quick")
 */
export function race<M extends Task<unknown, unknown>>(
  tasks: readonly M[],
): Task<ValueOf<TaskF, M>, ErrorOf<TaskF, M>> {
  demand("Task.race", "its argument", aList, tasks);
  if (tasks.length === 0) throw new RangeError("Task.race: the array is empty, so the race would never end");
  const steps = Array.from(tasks, (task) => nodeOf("Task", "race", "each item", task));
  const stepAt = (index: number) => steps[index];
  return typed(
    node("Task", "Fork", { count: steps.length, concurrency: Infinity, stepAt, racing: true }, undefined),
  );
}
