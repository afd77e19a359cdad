import { aFunction, anything, aResult, type Check, demand, twoForms } from "@preface/make/internal/arguments";
import type { Either, ErrorOf, Result, ValueOf } from "@preface/specs";
import type { Literal } from "@preface/specs/internal";
import type { ResultF } from "../../data/result/cases.js";
import * as ResultFrom from "../../data/result/from.js";
import { anEither, anOption } from "../../internal/success-or-failure/checks.js";
import type { FromNullable, FromOption, FromPredicate } from "../../internal/success-or-failure/from.js";
import { isEffect } from "../../internal/task-runtime/checks.js";
import { bound, deferred, fail, type Node, node, succeed, typed } from "../../internal/task-runtime/nodes.js";
import { isThenable } from "../../internal/thenable.js";
import { type IO, run as runIO } from "../io/core.js";
import { sync, type Task, type TaskF } from "./core.js";

function exitOf(result: Result<unknown, unknown>): Node {
  return result._tag === "Ok" ? succeed("Task", result.value) : fail(result.error);
}

/** Result's function of the same name, called when the Task is run. `T` is its signature. */
function viaResult<T>(
  member: string,
  parameters: Readonly<Record<string, Check>>,
  convert: (...args: never[]) => Result<unknown, unknown>,
): T {
  return typed(
    twoForms<(...args: never[]) => Node>(`Task.${member}`, parameters, (...args) =>
      deferred("Task", () => exitOf(convert(...args))),
    ),
  );
}

function awaiting(
  where: string,
  f: (signal: AbortSignal) => unknown,
  onError?: (thrown: unknown) => unknown,
): Node {
  if (typeof f !== "function") {
    const expected = isThenable(f)
      ? "a function that starts the promise, as in () => fetch(url)"
      : "a function";
    demand(where, "f", { ...aFunction, expected }, f);
  }
  if (onError !== undefined) demand(where, "onError", aFunction, onError);
  return node("Task", "Await", f, onError);
}

/**
 * A Task that calls `f` on each run, and waits for its promise. The signal aborts if the run is cancelled
 * meanwhile. `onError` turns a rejection, or a throw, into the Task's error; without it, that is a bug.
 *
 * @example
 * await Task.run(Task.fromPromise(async (signal) => signal.aborted)); // => Result.ok(false)
 * const down = Task.fromPromise(() => Promise.reject(new Error("down")), () => "offline");
 * await Task.run(down); // => Result.error("offline")
 */
export function fromPromise<A, const E extends Literal = never>(
  f: (signal: AbortSignal) => PromiseLike<A> | A,
  onError?: (thrown: unknown) => E,
): Task<A, E> {
  return typed(awaiting("Task.fromPromise", f, onError));
}

/**
 * `fromPromise` for an async function that gives a Result: an Error there is the Task's failure.
 *
 * @example
 * const find = async (id: number) => (id === 1 ? Result.ok("Ada") : Result.error("missing"));
 * await Task.run(Task.fromAsyncResult(() => find(2))); // => Result.error("missing")
 */
export function fromAsyncResult<M extends Result<unknown, unknown>, const E extends Literal = never>(
  f: (signal: AbortSignal) => PromiseLike<M> | M,
  onError?: (thrown: unknown) => E,
): Task<ValueOf<ResultF, M>, ErrorOf<ResultF, M> | E> {
  const where = "Task.fromAsyncResult";
  return typed(
    bound(awaiting(where, f, onError), (result: M) => {
      demand(where, "what f gives", aResult, result);
      return exitOf(result);
    }),
  );
}

/**
 * A Task that ends as the Result did.
 *
 * @example
 * await Task.run(Task.fromResult(Result.error("bad"))); // => Result.error("bad")
 */
export function fromResult<A = never, E = never>(result: Result<A, E>): Task<A, E>;
export function fromResult<M extends Result<unknown, unknown>>(
  result: M,
): Task<ValueOf<ResultF, M>, ErrorOf<ResultF, M>>;
export function fromResult(result: Result<unknown, unknown>): unknown {
  demand("Task.fromResult", "its argument", aResult, result);
  return exitOf(result);
}

/**
 * A Right as a success, and a Left as a failure.
 *
 * @example
 * await Task.run(Task.fromEither(Either.right(1))); // => Result.ok(1)
 */
export function fromEither<A = never, E = never>(either: Either<E, A>): Task<A, E> {
  demand("Task.fromEither", "its argument", anEither, either);
  return fromResult(ResultFrom.fromEither(either));
}

/**
 * A Task that runs an IO.
 *
 * @example
 * await Task.run(Task.fromIO(IO.sync(() => 1))); // => Result.ok(1)
 */
export function fromIO<A>(io: IO<A>): Task<A> {
  demand("Task.fromIO", "its argument", { expected: "an IO", accepts: (value) => isEffect("IO", value) }, io);
  return sync(() => runIO(io));
}

/**
 * The value of a Some, or a failure with what `onNone` gives.
 *
 * @example
 * await Task.run(Task.fromOption(Option.none, () => "missing")); // => Result.error("missing")
 */
export const fromOption: FromOption<TaskF> = /* @__PURE__ */ viaResult(
  "fromOption",
  { option: anOption, onNone: aFunction },
  (option, onNone) => ResultFrom.fromOption(option, onNone),
);

/**
 * Fails with what `onNull` gives for `null` and `undefined`. All else is a success.
 *
 * @example
 * await Task.run(Task.fromNullable(null, () => "missing")); // => Result.error("missing")
 */
export const fromNullable: FromNullable<TaskF> = /* @__PURE__ */ viaResult(
  "fromNullable",
  { a: anything, onNull: aFunction },
  (a, onNull) => ResultFrom.fromNullable(a, onNull),
);

/**
 * A success if the value passes `f`, or else a failure with what `onFalse` gives. A type guard narrows.
 *
 * @example
 * await Task.run(Task.fromPredicate(-1, (n) => n > 0, () => "negative")); // => Result.error("negative")
 */
export const fromPredicate: FromPredicate<TaskF> = /* @__PURE__ */ viaResult(
  "fromPredicate",
  { a: anything, f: aFunction, onFalse: aFunction },
  (a, f, onFalse) => ResultFrom.fromPredicate(a, f, onFalse),
);

/**
 * `sync` for a function that is expected to throw: the Task fails with what it throws, passed through
 * `onError` if there is one. It does not await: for an async function, use `fromPromise`.
 *
 * @example
 * await Task.run(Task.tryCatch(() => JSON.parse("{"), () => "syntax")); // => Result.error("syntax")
 */
export function tryCatch<A, const E extends Literal = unknown>(
  f: () => A,
  onError?: (thrown: unknown) => E,
): Task<A, E> {
  demand("Task.tryCatch", "f", aFunction, f);
  if (onError !== undefined) demand("Task.tryCatch", "onError", aFunction, onError);
  return typed(deferred("Task", () => exitOf(ResultFrom.tryCatch(f, onError))));
}
