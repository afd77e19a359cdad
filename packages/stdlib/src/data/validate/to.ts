import { aFunction, demand } from "@preface/make/internal/arguments";
import type { NonEmptyList, Result, Validate } from "@preface/specs";
import { type Cases, getOrElseOf, matchOf, toResultOf } from "../../internal/error-accumulation/core.js";
import { type Show, showContents } from "../../internal/show.js";
import { sameContents } from "../../internal/structural-equality/equals.js";
import { unchanged } from "../../internal/success-or-failure/outcome.js";
import {
  type EqualsOf,
  equalsOf,
  type GetOr,
  type GetOrThrow,
  getOrOf,
  getOrThrowOf,
  type ShowOf,
  showOf,
} from "../../internal/success-or-failure/to.js";
import { type ValidateF, validate, wholeList } from "./cases.js";

/**
 * Handles both cases, and gives what the handler gives. `Invalid` gets the whole list of errors.
 *
 * @example
 * Validate.match(Validate.invalid(["a", "b"]), { Valid: () => "fine", Invalid: (errors) => errors.join() }); // => "a,b"
 * pipe(Validate.valid(2), Validate.match({ Valid: (n) => n * 2, Invalid: () => 0 })); // => 4
 */
export const match: {
  <A, E, B, C>(m: Validate<A, E>, cases: Cases<A, NonEmptyList<E>, B, C>): B | C;
  <A, E, B, C>(cases: Cases<A, NonEmptyList<E>, B, C>): (m: Validate<A, E>) => B | C;
} = /* @__PURE__ */ matchOf(wholeList);

/**
 * The value of a Valid, or else what `f` gives for the list of errors.
 *
 * @example
 * Validate.getOrElse(Validate.valid(1), () => 0); // => 1
 * pipe(Validate.invalid(["a", "b"]), Validate.getOrElse((errors) => errors.length)); // => 2
 */
export const getOrElse: {
  <A, B, E = never>(m: Validate<A, E>, f: (errors: NonEmptyList<E>) => B): A | B;
  <B, E = unknown>(f: (errors: NonEmptyList<E>) => B): <A>(m: Validate<A, E>) => A | B;
} = /* @__PURE__ */ getOrElseOf(wholeList);

/**
 * The value of a Valid. Otherwise it throws an `Error` whose `cause` is the list of errors.
 *
 * @example
 * Validate.getOrThrow(Validate.valid(1)); // => 1
 * Validate.getOrThrow(Validate.invalid([1, 2])); // throws "Validate.getOrThrow: got Invalid([1, 2])"
 */
export const getOrThrow: GetOrThrow<ValidateF> = /* @__PURE__ */ getOrThrowOf(wholeList);

/**
 * A Valid as an Ok, and an Invalid as an Error that holds the whole list.
 *
 * @example
 * Validate.toResult(Validate.invalid(["a", "b"])); // => Result.error(["a", "b"])
 */
export const toResult: <A, E = never>(m: Validate<A, E>) => Result<A, NonEmptyList<E>> =
  /* @__PURE__ */ toResultOf(wholeList);

/**
 * The value of a Valid, or else `null`.
 *
 * @example
 * Validate.toNullable(Validate.error("bad")); // => null
 */
export const toNullable: GetOr<ValidateF, null> = /* @__PURE__ */ getOrOf(validate, null);

/**
 * The value of a Valid, or else `undefined`.
 *
 * @example
 * Validate.toUndefined(Validate.valid(1)); // => 1
 */
export const toUndefined: GetOr<ValidateF, undefined> = /* @__PURE__ */ getOrOf(validate, undefined);

const equalLists = /* @__PURE__ */ equalsOf(wholeList);

/**
 * Whether two Validates have equal values, or equal errors in the same order. Plain data is compared part by
 * part, unless you pass your own comparisons: one for values, and one for single errors.
 *
 * @example
 * Validate.equals(Validate.error({ code: 1 }), Validate.invalid([{ code: 1 }])); // => true
 */
export const equals: EqualsOf<ValidateF> = (a, b, onValue, onError = sameContents) => {
  demand("Validate.equals", "a comparison", aFunction, onError);
  return equalLists(
    a,
    b,
    onValue,
    (xs, ys) => xs.length === ys.length && xs.every((x, i) => onError(x, ys[i])),
  );
};

const showList = /* @__PURE__ */ showOf(wholeList);

/**
 * A Validate as text. You can pass your own printers: one for the value, and one for single errors.
 *
 * @example
 * Validate.show(Validate.invalid([1, 2])); // => "Invalid([1, 2])"
 * Validate.show(Validate.invalid([1, 2]), String, (code) => `E${code}`); // => "Invalid([E1, E2])"
 */
export const show: ShowOf<ValidateF> = (first: unknown, second?: Show<never>, third?: Show<never>) => {
  const inList = (onError: Show<never> = showContents): Show<readonly never[]> => {
    demand("Validate.show", "a printer", aFunction, onError);
    return (errors) => `[${errors.map((each) => onError(each)).join(", ")}]`;
  };
  return unchanged(
    typeof first === "function"
      ? showList<never, readonly never[]>(unchanged(first), inList(second))
      : showList<never, readonly never[]>(unchanged(first), second, inList(third)),
  );
};
