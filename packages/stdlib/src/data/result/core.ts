import type { ErrorOf, Failure, Ok, Result, ValueOf } from "@preface/specs";
import { ok, type ResultF } from "./cases.js";

// These run in inner loops and are in nearly every bundle, so each tells its two forms apart by itself:
// a wrapper shared with other functions would be slower and larger.

/** Whether `result` is an Ok. Throws unless it is a Result and `f` is a function. */
function holds<A>(name: string, result: unknown, f: unknown): result is Ok<A> {
  const tag = typeof f === "function" && (result as Result<A, unknown> | undefined)?._tag;
  if (tag === "Ok") return true;
  if (tag === "Error") return false;
  throw new TypeError(`Result.${name}: expected a Result and then a function`);
}

/**
 * Changes the value of an Ok. An Error stays as it is.
 *
 * @example
 * Result.map(Result.ok(2), (n) => n * 10); // => Result.ok(20)
 * pipe(Result.error("bad"), Result.map((n: number) => n * 10)); // => Result.error("bad")
 */
export function map<A, B, E = never>(result: Result<A, E>, f: (a: A) => B): Result<B, E>;
export function map<A, B>(f: (a: A) => B): <E = never>(result: Result<A, E>) => Result<B, E>;
export function map<A>(first: unknown, f?: (a: A) => unknown): unknown {
  if (arguments.length < 2 && typeof first === "function")
    return (result: never) => map(result, first as never);
  return holds<A>("map", first, f) ? ok(f?.(first.value)) : first;
}

/**
 * Continues from an Ok with a step that can itself fail. The error types add up.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? Result.ok(n / 2) : Result.error("odd"));
 * Result.bind(Result.ok(6), half); // => Result.ok(3)
 * pipe(Result.ok(3), Result.bind(half)); // => Result.error("odd")
 */
export function bind<A, B = never, E = never, E2 = never>(
  result: Result<A, E>,
  f: (a: A) => Result<B, E2>,
): Result<B, E | E2>;
export function bind<A, B = never, E2 = never>(
  f: (a: A) => Result<B, E2>,
): <E = never>(result: Result<A, E>) => Result<B, E | E2>;
export function bind<A, M extends Result<unknown, unknown>, E = never>(
  result: Result<A, E>,
  f: (a: A) => M,
): Result<ValueOf<ResultF, M>, E | ErrorOf<ResultF, M>>;
export function bind<A, M extends Result<unknown, unknown>>(
  f: (a: A) => M,
): <E = never>(result: Result<A, E>) => Result<ValueOf<ResultF, M>, E | ErrorOf<ResultF, M>>;
export function bind<A>(first: unknown, f?: (a: A) => unknown): unknown {
  if (arguments.length < 2 && typeof first === "function")
    return (result: never) => bind(result, first as never);
  return holds<A>("bind", first, f) ? f?.(first.value) : first;
}

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * Result.flatMap(Result.ok(1), (n) => Result.ok(n + 1)); // => Result.ok(2)
 */
export const flatMap: typeof bind = bind;

/**
 * The value of an Ok, or else what `f` gives for the error.
 *
 * @example
 * Result.getOrElse(Result.ok(1), () => 0); // => 1
 * pipe(Result.error("bad"), Result.getOrElse(() => 0)); // => 0
 */
export function getOrElse<A, B, E = never>(result: Result<A, E>, f: (error: E) => B): A | B;
export function getOrElse<B, E = unknown>(f: (error: E) => B): <A>(result: Result<A, E>) => A | B;
export function getOrElse<A>(first: unknown, f?: (error: unknown) => unknown): unknown {
  if (arguments.length < 2 && typeof first === "function")
    return (result: never) => getOrElse(result, first as never);
  return holds<A>("getOrElse", first, f) ? first.value : f?.((first as Failure<unknown>).error);
}
