import type { Either, Result } from "@preface/specs";
import {
  conversion,
  type FromNullable,
  type FromOption,
  type FromPredicate,
  type FromPromise,
  fromNullableOf,
  fromOptionOf,
  fromPredicateOf,
  fromPromiseOf,
  type TryCatch,
  tryCatchOf,
} from "../../internal/success-or-failure/from.js";
import { either } from "../either/cases.js";
import { type ResultF, result } from "./cases.js";

/**
 * Fails with what `onNull` gives for `null` and `undefined`. All else is an Ok.
 *
 * @example
 * Result.fromNullable(null, () => "missing"); // => Result.error("missing")
 */
export const fromNullable: FromNullable<ResultF> = /* @__PURE__ */ fromNullableOf(result);

/**
 * An Ok if the value passes `f`, or else a failure with what `onFalse` gives. A type guard narrows.
 *
 * @example
 * Result.fromPredicate(-1, (n) => n > 0, () => "negative"); // => Result.error("negative")
 */
export const fromPredicate: FromPredicate<ResultF> = /* @__PURE__ */ fromPredicateOf(result);

/**
 * The value of a Some, or a failure with what `onNone` gives.
 *
 * @example
 * Result.fromOption(Option.none, () => "missing"); // => Result.error("missing")
 */
export const fromOption: FromOption<ResultF> = /* @__PURE__ */ fromOptionOf(result);

/**
 * A Right as an Ok, and a Left as an Error.
 *
 * @example
 * Result.fromEither(Either.right(1)); // => Result.ok(1)
 */
export const fromEither: <A, E = never>(either: Either<E, A>) => Result<A, E> = /* @__PURE__ */ conversion(
  either,
  result,
);

/**
 * What `f` gives, or a failure with what it throws, passed through `onError` if there is one. It does not
 * await: for an async function, use `fromPromise`.
 *
 * @example
 * Result.tryCatch(() => JSON.parse("{"), () => "syntax"); // => Result.error("syntax")
 */
export const tryCatch: TryCatch<ResultF> = /* @__PURE__ */ tryCatchOf(result);

/**
 * What a promise gives, or a failure with its rejection, passed through `onError` if there is one. It also
 * takes a function that starts the promise, and then catches what that throws too.
 *
 * @example
 * await Result.fromPromise(Promise.reject(new Error("down")), () => "offline"); // => Result.error("offline")
 */
export const fromPromise: FromPromise<ResultF> = /* @__PURE__ */ fromPromiseOf(result);
