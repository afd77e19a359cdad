import { aResult } from "@preface/make/internal/arguments";
import type { Failure, HKT, Ok, Result } from "@preface/specs";
import { fieldsOf, type Outcome } from "../../internal/success-or-failure/outcome.js";

/** Result, for `Make` and `Kind`. */
export interface ResultF extends HKT {
  readonly type: Result<this["A"], this["E"]>;
}

/**
 * A success.
 *
 * @example
 * Result.ok(1); // => { _tag: "Ok", value: 1 }
 */
export function ok<A>(value: A): Result<A, never> {
  return { _tag: "Ok", value };
}

/**
 * A failure. A literal keeps its exact type, so that errors add up to a precise union.
 *
 * @example
 * Result.error("bad"); // => { _tag: "Error", error: "bad" }
 */
export function error<const E>(error: E): Result<never, E> {
  return { _tag: "Error", error };
}

/**
 * `ok`, under the name that every monad has.
 *
 * @example
 * Result.pure(1); // => Result.ok(1)
 */
export const pure: <A>(a: A) => Result<A, never> = ok;

/**
 * Whether a value is an Ok. It narrows, and takes `unknown` too.
 *
 * @example
 * Result.isOk(Result.ok(1)); // => true
 */
export function isOk<A, E>(value: Result<A, E>): value is Ok<A>;
export function isOk(value: unknown): value is Ok<unknown>;
export function isOk(value: unknown): boolean {
  return fieldsOf(value)?._tag === "Ok";
}

/**
 * Whether a value is an Error. It narrows, and takes `unknown` too.
 *
 * @example
 * Result.isError(Result.error("bad")); // => true
 */
export function isError<A, E>(value: Result<A, E>): value is Failure<E>;
export function isError(value: unknown): value is Failure<unknown>;
export function isError(value: unknown): boolean {
  return fieldsOf(value)?._tag === "Error";
}

/**
 * Whether an unknown value is a Result. Only the tag is looked at, so stored and cloned values pass.
 *
 * @example
 * Result.isResult(JSON.parse('{ "_tag": "Ok", "value": 1 }')); // => true
 * Result.isResult(null); // => false
 */
export function isResult(value: unknown): value is Result<unknown, unknown> {
  return aResult.accepts(value);
}

export const result: Outcome<ResultF> = {
  name: "Result",
  check: aResult,
  pure: ok,
  succeeded: isOk,
  valueIn: (m) => fieldsOf(m).value,
  errorIn: (m) => fieldsOf(m).error,
  fail: error,
};
