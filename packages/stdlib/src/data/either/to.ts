import { type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { Either } from "@preface/specs";
import { anEither } from "../../internal/success-or-failure/checks.js";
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
import { type EitherF, either } from "./cases.js";

/**
 * Handles both cases, and gives what the handler gives.
 *
 * @example
 * Either.match(Either.right(2), { Right: (n) => n * 2, Left: () => 0 }); // => 4
 * pipe(Either.left("bad"), Either.match({ Right: () => "yes", Left: () => "no" })); // => "no"
 */
export const match: TwoForms<
  <A, E, B, C>(
    either: Either<E, A>,
    cases: { readonly Right: (a: A) => B; readonly Left: (error: E) => C },
  ) => B | C,
  <A, E, B, C>(cases: {
    readonly Right: (a: A) => B;
    readonly Left: (error: E) => C;
  }) => (either: Either<E, A>) => B | C
> = /* @__PURE__ */ twoForms(
  "Either.match",
  { either: anEither, cases: /* @__PURE__ */ casesFor("Right", "Left") },
  (m, cases) => (m._tag === "Right" ? cases.Right(m.right) : cases.Left(m.left)),
);

/**
 * The value of a Right. Otherwise it throws the error; one that is not an `Error` becomes the `cause` of one.
 *
 * @example
 * Either.getOrThrow(Either.right(1)); // => 1
 * Either.getOrThrow(Either.left("bad")); // throws "Either.getOrThrow"
 */
export const getOrThrow: GetOrThrow<EitherF> = /* @__PURE__ */ getOrThrowOf(either);

/**
 * The value of a Right, or else `null`.
 *
 * @example
 * Either.toNullable(Either.left("bad")); // => null
 */
export const toNullable: GetOr<EitherF, null> = /* @__PURE__ */ getOrOf(either, null);

/**
 * The value of a Right, or else `undefined`.
 *
 * @example
 * Either.toUndefined(Either.right(1)); // => 1
 */
export const toUndefined: GetOr<EitherF, undefined> = /* @__PURE__ */ getOrOf(either, undefined);

/**
 * Whether two Eithers are the same case with equal contents. Plain data is compared part by part, unless
 * you pass your own comparison.
 *
 * @example
 * Either.equals(Either.right([1]), Either.right([1])); // => true
 */
export const equals: EqualsOf<EitherF> = /* @__PURE__ */ equalsOf(either);

/**
 * An Either as text. You can pass your own printer for what it holds.
 *
 * @example
 * Either.show(Either.right([1, 2])); // => "Right([1, 2])"
 */
export const show: ShowOf<EitherF> = /* @__PURE__ */ showOf(either);
