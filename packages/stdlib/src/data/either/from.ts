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
import { result } from "../result/cases.js";
import { type EitherF, either } from "./cases.js";

/**
 * Fails with what `onNull` gives for `null` and `undefined`. All else is a Right.
 *
 * @example
 * Either.fromNullable(null, () => "missing"); // => Either.left("missing")
 */
export const fromNullable: FromNullable<EitherF> = /* @__PURE__ */ fromNullableOf(either);

/**
 * A Right if the value passes `f`, or else a failure with what `onFalse` gives. A type guard narrows.
 *
 * @example
 * Either.fromPredicate(-1, (n) => n > 0, () => "negative"); // => Either.left("negative")
 */
export const fromPredicate: FromPredicate<EitherF> = /* @__PURE__ */ fromPredicateOf(either);

/**
 * The value of a Some, or a failure with what `onNone` gives.
 *
 * @example
 * Either.fromOption(Option.none, () => "missing"); // => Either.left("missing")
 */
export const fromOption: FromOption<EitherF> = /* @__PURE__ */ fromOptionOf(either);

/**
 * An Ok as a Right, and an Error as a Left.
 *
 * @example
 * Either.fromResult(Result.ok(1)); // => Either.right(1)
 */
export const fromResult: <A, E = never>(result: Result<A, E>) => Either<E, A> = /* @__PURE__ */ conversion(
  result,
  either,
);

/**
 * What `f` gives, or a failure with what it throws, passed through `onError` if there is one. It does not
 * await: for an async function, use `fromPromise`.
 *
 * @example
 * Either.tryCatch(() => JSON.parse("{"), () => "syntax"); // => Either.left("syntax")
 */
export const tryCatch: TryCatch<EitherF> = /* @__PURE__ */ tryCatchOf(either);

/**
 * What a promise gives, or a failure with its rejection, passed through `onError` if there is one. It also
 * takes a function that starts the promise, and then catches what that throws too.
 *
 * @example
 * await Either.fromPromise(Promise.reject(new Error("down")), () => "offline"); // => Either.left("offline")
 */
export const fromPromise: FromPromise<EitherF> = /* @__PURE__ */ fromPromiseOf(either);
