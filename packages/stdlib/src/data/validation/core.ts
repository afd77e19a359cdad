import * as Make from "@preface/make";
import type * as Specs from "@preface/specs";
import type { Result, Validation } from "@preface/specs";
import { type ValidationF, valid } from "../../internal/error-accumulation/cases.js";
import {
  type BindValue,
  bindOf,
  type GetOrElse,
  getOrElseOf,
  type MapValue,
  type Match,
  mapOf,
  matchOf,
  type ToResult,
  toResultOf,
} from "../../internal/error-accumulation/core.js";
import { conversion } from "../../internal/success-or-failure/from.js";
import { type MapError, mapErrorOf } from "../../internal/success-or-failure/recover.js";
import { type EqualsOf, equalsOf, type ShowOf, showOf } from "../../internal/success-or-failure/to.js";
import { result } from "../result/cases.js";
import { validation } from "./cases.js";

// Nothing here merges two failures, so nothing here needs a semigroup.

/**
 * `valid`, under the name that every applicative has.
 *
 * @example
 * Validation.pure(1); // => Validation.valid(1)
 */
export const pure: <A>(a: A) => Validation<A, never> = valid;

/**
 * Changes the value of a Valid. An Invalid stays as it is.
 *
 * @example
 * Validation.map(Validation.valid(2), (n) => n * 10); // => Validation.valid(20)
 */
export const map: MapValue<ValidationF> = /* @__PURE__ */ mapOf(validation);

/**
 * Continues from a Valid with a check that needs its value. After an Invalid, that check is not made.
 *
 * @example
 * Validation.bind(Validation.valid(3), (n) => Validation.invalid(`${n} is odd`)); // => Validation.invalid("3 is odd")
 */
export const bind: BindValue<ValidationF> = /* @__PURE__ */ bindOf(validation);

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * Validation.flatMap(Validation.valid(1), (n) => Validation.valid(n + 1)); // => Validation.valid(2)
 */
export const flatMap: BindValue<ValidationF> = bind;

/**
 * Changes the errors of an Invalid, taken together. A Valid stays as it is.
 *
 * @example
 * Validation.mapError(Validation.invalid(["a", "b"]), (errors) => errors.length); // => Validation.invalid(2)
 */
export const mapError: MapError<ValidationF> = /* @__PURE__ */ mapErrorOf(validation);

/**
 * Handles both cases, and gives what the handler gives.
 *
 * @example
 * Validation.match(Validation.invalid(2), { Valid: () => "fine", Invalid: (n) => `${n} faults` }); // => "2 faults"
 */
export const match: Match = /* @__PURE__ */ matchOf(validation);

/**
 * The value of a Valid, or else what `f` gives for the errors.
 *
 * @example
 * pipe(Validation.invalid("bad"), Validation.getOrElse(() => 0)); // => 0
 */
export const getOrElse: GetOrElse = /* @__PURE__ */ getOrElseOf(validation);

/**
 * An Ok as a Valid, and an Error as an Invalid that holds the same thing.
 *
 * @example
 * Validation.fromResult(Result.error("bad")); // => Validation.invalid("bad")
 */
export const fromResult: <A, E = never>(result: Result<A, E>) => Validation<A, E> =
  /* @__PURE__ */ conversion(result, validation);

/**
 * A Valid as an Ok, and an Invalid as an Error that holds the same thing.
 *
 * @example
 * Validation.toResult(Validation.invalid("bad")); // => Result.error("bad")
 */
export const toResult: ToResult = /* @__PURE__ */ toResultOf(validation);

/**
 * Whether two Validations are the same case with equal contents. Plain data is compared part by part, unless
 * you pass your own comparison.
 *
 * @example
 * Validation.equals(Validation.invalid(["a"]), Validation.invalid(["a"])); // => true
 */
export const equals: EqualsOf<ValidationF> = /* @__PURE__ */ equalsOf(validation);

/**
 * A Validation as text. You can pass your own printer for what it holds.
 *
 * @example
 * Validation.show(Validation.invalid(2)); // => "Invalid(2)"
 */
export const show: ShowOf<ValidationF> = /* @__PURE__ */ showOf(validation);

/** Changes both sides of a Validation: the first is its errors, and the second its value. */
export const Bifunctor: Specs.Bifunctor<ValidationF> =
  /* @__PURE__ */ Make.Bifunctor.viaMapFstAndMapSnd<ValidationF>({ mapFst: mapError, mapSnd: map });
