import type { Either, Result, Validate } from "@preface/specs";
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
import { result } from "../result/cases.js";
import { type ValidateF, validate } from "./cases.js";

/**
 * A check of one value: a Valid if it passes `f`, or else the error that `onFalse` gives. A type guard narrows.
 *
 * @example
 * Validate.fromPredicate(15, (age) => age >= 18, () => "too young"); // => Validate.error("too young")
 */
export const fromPredicate: FromPredicate<ValidateF> = /* @__PURE__ */ fromPredicateOf(validate);

/**
 * Checks that a value is there: `null` and `undefined` get the error that `onNull` gives.
 *
 * @example
 * Validate.fromNullable(undefined, () => "required"); // => Validate.error("required")
 */
export const fromNullable: FromNullable<ValidateF> = /* @__PURE__ */ fromNullableOf(validate);

/**
 * A Some as a Valid. A None gets the error that `onNone` gives.
 *
 * @example
 * Validate.fromOption(Option.none, () => "required"); // => Validate.error("required")
 */
export const fromOption: FromOption<ValidateF> = /* @__PURE__ */ fromOptionOf(validate);

/**
 * An Ok as a Valid, and an Error as an Invalid with that one error, even if the error is itself a list.
 *
 * @example
 * Validate.fromResult(Result.error("bad")); // => Validate.invalid(["bad"])
 */
export const fromResult: <A, E = never>(result: Result<A, E>) => Validate<A, E> = /* @__PURE__ */ conversion(
  result,
  validate,
);

/**
 * A Right as a Valid, and a Left as an Invalid with that one error.
 *
 * @example
 * Validate.fromEither(Either.left("bad")); // => Validate.invalid(["bad"])
 */
export const fromEither: <A, E = never>(either: Either<E, A>) => Validate<A, E> = /* @__PURE__ */ conversion(
  either,
  validate,
);

/**
 * A check that passes if `f` does not throw. What it throws is the error, by way of `onError` if there is one.
 * It does not await: for an async function, use `fromPromise`.
 *
 * @example
 * Validate.tryCatch(() => new URL("nowhere"), () => "not a URL"); // => Validate.error("not a URL")
 */
export const tryCatch: TryCatch<ValidateF> = /* @__PURE__ */ tryCatchOf(validate);

/**
 * A check that passes if a promise resolves. Its rejection is the error, by way of `onError` if there is one.
 * It also takes a function that starts the promise, and then catches what that throws too.
 *
 * @example
 * await Validate.fromPromise(Promise.reject(new Error("409")), () => "taken"); // => Validate.error("taken")
 */
export const fromPromise: FromPromise<ValidateF> = /* @__PURE__ */ fromPromiseOf(validate);
