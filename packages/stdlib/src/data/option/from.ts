import { aFunction, anything, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { Either, Option, Result } from "@preface/specs";
import {
  conversion,
  fromPromiseOf,
  type Promised,
  tryCatchOf,
} from "../../internal/success-or-failure/from.js";
import { either } from "../either/cases.js";
import { result } from "../result/cases.js";
import { none, option, some } from "./cases.js";

/**
 * None for `null` and `undefined`, and a Some for all else, 0, `""` and NaN included.
 *
 * @example
 * Option.fromNullable(0); // => Option.some(0)
 * Option.fromNullable(null); // => Option.none
 */
export function fromNullable<A>(a: A): Option<NonNullable<A>> {
  return a === null || a === undefined ? none : some(a);
}

/**
 * A Some if the value passes `f`, or else None. A type guard narrows.
 *
 * @example
 * Option.fromPredicate(4, (n) => n > 0); // => Option.some(4)
 */
export const fromPredicate: {
  <A, B extends A>(a: A, f: (a: A) => a is B): Option<B>;
  <A, B extends A>(f: (a: A) => a is B): (a: A) => Option<B>;
} & TwoForms<
  <A>(a: A, f: (a: A) => boolean) => Option<A>,
  <A>(f: (a: A) => boolean) => <B extends A>(a: B & A) => Option<B>
> = /* @__PURE__ */ twoForms("Option.fromPredicate", { a: anything, f: aFunction }, (a, f) =>
  f(a) ? some(a) : none,
);

/**
 * The value of an Ok. An error is dropped.
 *
 * @example
 * Option.fromResult(Result.ok(1)); // => Option.some(1)
 */
export const fromResult: <A, E>(result: Result<A, E>) => Option<A> = /* @__PURE__ */ conversion(
  result,
  option,
);

/**
 * The value of a Right. A Left is dropped.
 *
 * @example
 * Option.fromEither(Either.left("bad")); // => Option.none
 */
export const fromEither: <A, E>(either: Either<E, A>) => Option<A> = /* @__PURE__ */ conversion(
  either,
  option,
);

/**
 * What `f` gives, or None if it throws.
 *
 * @example
 * Option.tryCatch(() => JSON.parse("{")); // => Option.none
 */
export const tryCatch: <A>(f: () => A) => Option<A> = /* @__PURE__ */ tryCatchOf(option);

/**
 * What a promise gives, or None if it rejects. It also takes a function that starts the promise.
 *
 * @example
 * await Option.fromPromise(Promise.resolve(1)); // => Option.some(1)
 */
export const fromPromise: <A>(promise: Promised<A>) => Promise<Option<A>> =
  /* @__PURE__ */ fromPromiseOf(option);
