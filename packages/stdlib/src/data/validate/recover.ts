import { aFunction, aString, demand, twoForms } from "@preface/make/internal/arguments";
import { keepingCause } from "@preface/make/internal/values";
import type { ErrorOf, NonEmptyList, Validate, ValueOf } from "@preface/specs";
import { accumulate } from "../../internal/error-accumulation/accumulate.js";
import { hasTag, unchanged } from "../../internal/success-or-failure/outcome.js";
import {
  type CatchTag,
  type Filter,
  filterOf,
  type MapError,
  orElseOf,
  type TapError,
} from "../../internal/success-or-failure/recover.js";
import { aValidate, error, type ValidateF, valid, validate, wholeList } from "./cases.js";

/** Calls `f` with each error of an Invalid, and keeps what it gives in the place of the error. */
function eachError<A, E, E2>(m: Validate<A, E>, f: (error: E) => E2): Validate<A, E2> {
  return m._tag === "Valid" ? m : { _tag: "Invalid", errors: unchanged(m.errors.map((each) => f(each))) };
}

/**
 * Changes each error, to add the name of its field, say. A Valid stays as it is.
 *
 * @example
 * Validate.mapError(Validate.invalid(["short", "weak"]), (text) => `too ${text}`); // => Validate.invalid(["too short", "too weak"])
 */
export const mapError: MapError<ValidateF> = /* @__PURE__ */ twoForms(
  "Validate.mapError",
  { m: aValidate, f: aFunction },
  eachError,
);

/**
 * Calls `f` with each error in turn, and changes nothing.
 *
 * @example
 * const log: string[] = [];
 * Validate.tapError(Validate.invalid(["a", "b"]), (text) => log.push(text)); // => Validate.invalid(["a", "b"])
 * log; // => ["a", "b"]
 */
export const tapError: TapError<ValidateF> = /* @__PURE__ */ twoForms(
  "Validate.tapError",
  { m: aValidate, f: aFunction },
  (m, f) => {
    if (m._tag === "Invalid") for (const each of m.errors) f(each);
    return m;
  },
);

/**
 * Recovers from an Invalid with a step that gets all its errors, and takes their place. To keep them when that
 * step fails too, use `Validate.Alt.combine`.
 *
 * @example
 * Validate.orElse(Validate.invalid(["a", "b"]), (errors) => Validate.valid(errors.length)); // => Validate.valid(2)
 */
export const orElse: {
  <A, E, B = never, E2 = never>(
    m: Validate<A, E>,
    f: (errors: NonEmptyList<E>) => Validate<B, E2>,
  ): Validate<A | B, E2>;
  <E, B = never, E2 = never>(
    f: (errors: NonEmptyList<E>) => Validate<B, E2>,
  ): <A>(m: Validate<A, E>) => Validate<A | B, E2>;
  <A, E, M extends Validate<unknown, unknown>>(
    m: Validate<A, E>,
    f: (errors: NonEmptyList<E>) => M,
  ): Validate<A | ValueOf<ValidateF, M>, ErrorOf<ValidateF, M>>;
  <E, M extends Validate<unknown, unknown>>(
    f: (errors: NonEmptyList<E>) => M,
  ): <A>(m: Validate<A, E>) => Validate<A | ValueOf<ValidateF, M>, ErrorOf<ValidateF, M>>;
} = /* @__PURE__ */ unchanged(/* @__PURE__ */ orElseOf(wholeList));

/**
 * Hands each error that has this `_tag` to `f`, and removes it from the error type. The other errors stay, and
 * any from `f` take their places in order. If none is left, the value is the first that `f` gave.
 *
 * @example
 * const fallBack = () => Validate.valid(80);
 * Validate.catchTag(Validate.error({ _tag: "NoPort" }), "NoPort", fallBack); // => Validate.valid(80)
 * const both = Validate.invalid([{ _tag: "NoPort" }, { _tag: "NoHost" }]);
 * pipe(both, Validate.catchTag("NoPort", fallBack)); // => Validate.error({ _tag: "NoHost" })
 */
export const catchTag: CatchTag<ValidateF> = /* @__PURE__ */ twoForms(
  "Validate.catchTag",
  { m: aValidate, tag: aString, f: aFunction },
  (m: Validate<unknown, unknown>, tag: string, f: (error: never) => unknown) => {
    if (m._tag === "Valid") return unchanged(m);
    const handled = accumulate(validate, "Validate.catchTag", "what f gives", m.errors, (each) => {
      const next = hasTag(each, tag) ? f(unchanged(each)) : error(each);
      keepingCause(each, () => demand("Validate.catchTag", "what f gives", aValidate, next));
      return next;
    });
    return unchanged(handled._tag === "Valid" ? valid(handled.value[0]) : handled);
  },
);

/**
 * Checks the value of a Valid further: unless it passes `f`, the error is what `onFalse` gives. An Invalid has
 * no value to check, and stays as it is. A type guard narrows.
 *
 * @example
 * Validate.filter(Validate.valid(3), (n) => n > 5, () => "small"); // => Validate.error("small")
 */
export const filter: Filter<ValidateF> = /* @__PURE__ */ filterOf(validate);
