import { aFunction, aResult, type Check, demand, describe } from "@preface/make/internal/arguments";
import { isInstance } from "@preface/make/internal/values";
import type { HKT, Result, Validate } from "@preface/specs";
import { fromPromiseOf, type Promised } from "../../internal/success-or-failure/from.js";
import { error as failure, type ResultF, result, ok as success } from "../result/cases.js";
import { fromResult } from "../validate/from.js";

/** A value, or the exception that was thrown in its place. It is a Result, so Result's functions take it too. */
export type Try<A> = Result<A, Error>;

/** Try, for `Make` and `Kind`. */
export interface TryF extends HKT {
  readonly type: Try<this["A"]>;
}

const isException = (value: unknown): value is Error => isInstance(value, Error);

const anException: Check = { expected: "an Error", accepts: isException };

function asException(thrown: unknown): Error {
  if (isException(thrown)) return thrown;
  const message =
    typeof thrown === "string" ? thrown : `Something other than an Error was thrown: ${describe(thrown)}`;
  return new Error(message, { cause: thrown });
}

/**
 * A success.
 *
 * @example
 * Try.ok(1); // => { _tag: "Ok", value: 1 }
 */
export const ok: <A>(value: A) => Try<A> = success;

/**
 * `ok`, under the name that every monad has.
 *
 * @example
 * Try.pure(1); // => Try.ok(1)
 */
export const pure: <A>(a: A) => Try<A> = ok;

/**
 * A failure, which holds an `Error`.
 *
 * @example
 * Try.isError(Try.error(new RangeError("too far"))); // => true
 */
export function error(error: Error): Try<never> {
  demand("Try.error", "its argument", anException, error);
  return failure(error);
}

/**
 * What `f` gives, or else what it throws. A thrown value that is not an `Error` becomes the `cause` of one.
 * It does not await: for an async function, use `fromPromise`. Only these two catch: an exception in a
 * callback of `map` or `bind` is thrown as usual.
 *
 * @example
 * Try.capture(() => JSON.parse("[1]")); // => Try.ok([1])
 * Try.getOrElse(Try.capture(() => JSON.parse("{")), (error) => error.name); // => "SyntaxError"
 * Try.getOrElse(Try.capture(() => { throw 404; }), (error) => error.cause); // => 404
 */
export function capture<A>(f: () => A): Try<A> {
  demand("Try.capture", "f", aFunction, f);
  try {
    return ok(f());
  } catch (thrown) {
    return failure(asException(thrown));
  }
}

/**
 * `capture` for a promise, or for a function that starts one.
 *
 * @example
 * Try.getOrElse(await Try.fromPromise(Promise.reject("down")), (error) => error.message); // => "down"
 */
export function fromPromise<A>(promise: Promised<A>): Promise<Try<A>> {
  return fromPromiseOf<ResultF>({ ...result, name: "Try" })(promise, asException);
}

/**
 * A Try as a Validate, whose failures can be gathered with others.
 *
 * @example
 * const tries = ["{", "1", "["].map((text) => Try.capture(() => JSON.parse(text)));
 * Validate.getOrElse(Validate.traverse(tries, Try.toValidation), (errors) => errors.length); // => 2
 */
export function toValidation<A>(m: Try<A>): Validate<A, Error> {
  demand("Try.toValidation", "its argument", aResult, m);
  return fromResult(m);
}
