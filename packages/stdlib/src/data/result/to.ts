import { aResult, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { Result } from "@preface/specs";
import {
  casesFor,
  type EqualsOf,
  equalsOf,
  type GetOr,
  type GetOrThrow,
  getOrOf,
  getOrThrowOf,
  type ShowOf,
  showOf,
} from "../../internal/success-or-failure/to.js";
import { type ResultF, result } from "./cases.js";

/**
 * Handles both cases, and gives what the handler gives.
 *
 * @example
 * Result.match(Result.ok(2), { Ok: (n) => n * 2, Error: () => 0 }); // => 4
 * pipe(Result.error("bad"), Result.match({ Ok: () => "yes", Error: () => "no" })); // => "no"
 */
export const match: TwoForms<
  <A, E, B, C>(
    result: Result<A, E>,
    cases: { readonly Ok: (a: A) => B; readonly Error: (error: E) => C },
  ) => B | C,
  <A, E, B, C>(cases: {
    readonly Ok: (a: A) => B;
    readonly Error: (error: E) => C;
  }) => (result: Result<A, E>) => B | C
> = /* @__PURE__ */ twoForms(
  "Result.match",
  { result: aResult, cases: /* @__PURE__ */ casesFor("Ok", "Error") },
  (m, cases) => (m._tag === "Ok" ? cases.Ok(m.value) : cases.Error(m.error)),
);

/**
 * The value of an Ok. Otherwise it throws the error; one that is not an `Error` becomes the `cause` of one.
 *
 * @example
 * Result.getOrThrow(Result.ok(1)); // => 1
 * Result.getOrThrow(Result.error("bad")); // throws "Result.getOrThrow"
 */
export const getOrThrow: GetOrThrow<ResultF> = /* @__PURE__ */ getOrThrowOf(result);

/**
 * The value of an Ok, or else `null`.
 *
 * @example
 * Result.toNullable(Result.error("bad")); // => null
 */
export const toNullable: GetOr<ResultF, null> = /* @__PURE__ */ getOrOf(result, null);

/**
 * The value of an Ok, or else `undefined`.
 *
 * @example
 * Result.toUndefined(Result.ok(1)); // => 1
 */
export const toUndefined: GetOr<ResultF, undefined> = /* @__PURE__ */ getOrOf(result, undefined);

/**
 * Whether two Results are the same case with equal contents. Plain data is compared part by part, unless
 * you pass your own comparison.
 *
 * @example
 * Result.equals(Result.ok([1]), Result.ok([1])); // => true
 */
export const equals: EqualsOf<ResultF> = /* @__PURE__ */ equalsOf(result);

/**
 * A Result as text. You can pass your own printer for what it holds.
 *
 * @example
 * Result.show(Result.ok([1, 2])); // => "Ok([1, 2])"
 */
export const show: ShowOf<ResultF> = /* @__PURE__ */ showOf(result);
