import type * as Specs from "@preface/specs";
import type { Apply, Join, Lift2, TailRec, Tap } from "../../internal/success-or-failure/chain.js";
import type { BindAs, EmptyScope, MapAs } from "../../internal/success-or-failure/scope.js";
import {
  applyOf,
  bindAsOf,
  deferOf,
  emptyScopeOf,
  genFnOf,
  genOf,
  joinOf,
  lift2Of,
  mapAsOf,
  tailRecOf,
  tapOf,
} from "../../internal/task-runtime/chain.js";
import { type Bracket, bracketOf, type Ensuring, ensuringOf } from "../../internal/task-runtime/resource.js";
import type { Task, TaskF } from "./core.js";

/**
 * The Task that `f` gives, made anew on each run. Use it for recursion, and for state that each run must own.
 *
 * @example
 * const countDown = (n: number): Task<string> => Task.defer(() => (n === 0 ? Task.pure("go") : countDown(n - 1)));
 * await Task.run(countDown(100_000)); // => Result.ok("go")
 */
export const defer: {
  <A = never, E = never>(f: () => Task<A, E>): Task<A, E>;
  <M extends Task<unknown, unknown>>(f: () => M): Task<Specs.ValueOf<TaskF, M>, Specs.ErrorOf<TaskF, M>>;
} = /* @__PURE__ */ deferOf("Task");

/**
 * Calls `f` with the value, and keeps that value. If `f` gives a Task or a promise, it is waited for, and
 * the failure of that Task is the result.
 *
 * @example
 * const seen: number[] = [];
 * await Task.run(Task.tap(Task.pure(1), (n) => seen.push(n))); // => Result.ok(1)
 * seen; // => [1]
 * await Task.run(Task.tap(Task.pure(1), () => Task.error("bad"))); // => Result.error("bad")
 */
export const tap: Tap<TaskF> = /* @__PURE__ */ tapOf("Task");

/**
 * Runs a Task, and then the Task that it gives.
 *
 * @example
 * await Task.run(Task.join(Task.pure(Task.pure(1)))); // => Result.ok(1)
 */
export const join: Join<TaskF> = /* @__PURE__ */ joinOf("Task");

/**
 * Runs two Tasks in turn, and merges their values with `f`. `Task.Parallel.lift2` runs them side by side.
 *
 * @example
 * await Task.run(Task.lift2(Task.pure(1), Task.pure(2), (a, b) => a + b)); // => Result.ok(3)
 */
export const lift2: Lift2<TaskF> = /* @__PURE__ */ lift2Of("Task");

/**
 * Applies the function that one Task gives to the value of the next.
 *
 * @example
 * await Task.run(Task.apply(Task.pure((n: number) => n + 1), Task.pure(1))); // => Result.ok(2)
 */
export const apply: Apply<TaskF> = /* @__PURE__ */ applyOf("Task");

/**
 * Writes steps as ordinary statements, as in an async function: `yield* $(step)` stands for `await`. At a
 * failure or a cancellation the block ends, and its `finally` blocks run. A `catch` sees only what is thrown.
 *
 * @example
 * const sum = Task.gen(function* ($) {
 *   const a = yield* $(Task.fromPromise(async () => 1));
 *   return a + (yield* $(Task.pure(2)));
 * });
 * await Task.run(sum); // => Result.ok(3)
 */
export const gen: Specs.Gen<TaskF> = /* @__PURE__ */ genOf("Task");

/**
 * `gen` for a block with parameters. The generator function is made once, so prefer this on hot paths.
 *
 * @example
 * const divide = Task.genFn(function* ($, a: number, b: number) {
 *   if (b === 0) return yield* $(Task.error("zero"));
 *   return a / b;
 * });
 * await Task.run(divide(6, 0)); // => Result.error("zero")
 */
export const genFn: Specs.GenFn<TaskF> = /* @__PURE__ */ genFnOf("Task");

/**
 * A loop that can wait and fail. The Task that `f` makes gives a Left to go on from a new seed, or a Right
 * to stop.
 *
 * @example
 * const doubled = Task.tailRec(1, (n) => Task.pure(n < 100 ? Either.left(n * 2) : Either.right(n)));
 * await Task.run(doubled); // => Result.ok(128)
 */
export const tailRec: TailRec<TaskF> = /* @__PURE__ */ tailRecOf("Task");

/**
 * An empty record, to which `bindAs` and `mapAs` add fields in a `pipe`.
 *
 * @example
 * await Task.run(Task.Do); // => Result.ok({})
 */
export const Do: EmptyScope<TaskF> = /* @__PURE__ */ emptyScopeOf("Task");

/**
 * Adds a field to the record, from a step that sees the earlier fields. The first failure is the result.
 *
 * @example
 * await pipe(Task.Do, Task.bindAs("id", () => Task.pure(7)), Task.run); // => Result.ok({ id: 7 })
 */
export const bindAs: BindAs<TaskF> = /* @__PURE__ */ bindAsOf("Task");

/**
 * Adds a field to the record, computed from the earlier fields.
 *
 * @example
 * const square = Task.mapAs(Task.pure({ side: 3 }), "area", ({ side }) => side * side);
 * await Task.run(square); // => Result.ok({ side: 3, area: 9 })
 */
export const mapAs: MapAs<TaskF> = /* @__PURE__ */ mapAsOf("Task");

/**
 * Acquires a resource, uses it, and releases it once, whether the use succeeds, fails, throws or is cancelled.
 * `release` is told which. A cancellation waits for `acquire` and `release` to finish. If the use and the
 * release both go wrong, the run rejects with an `AggregateError` of the two.
 *
 * @example
 * const log: string[] = [];
 * const transaction = Task.bracket(
 *   Task.sync(() => log.push("begin")),
 *   () => Task.error("conflict"),
 *   (_, ending) => Task.sync(() => log.push(ending._tag === "Ok" ? "commit" : "roll back")),
 * );
 * await Task.run(transaction); // => Result.error("conflict")
 * log; // => ["begin", "roll back"]
 */
export const bracket: Bracket<TaskF> = /* @__PURE__ */ bracketOf<TaskF>("Task");

/**
 * Runs `cleanUp` after a Task that has started, however that ends. It is `bracket` with nothing to acquire.
 *
 * @example
 * const log: string[] = [];
 * await Task.run(Task.ensuring(Task.error("bad"), Task.sync(() => log.push("done")))); // => Result.error("bad")
 * log; // => ["done"]
 */
export const ensuring: Ensuring<TaskF> = /* @__PURE__ */ ensuringOf<TaskF>("Task");
