import type { Check } from "@preface/make/internal/arguments";
import type { HKT, Invalid, Valid, Validation } from "@preface/specs";
import { fieldsOf, type Outcome } from "../success-or-failure/outcome.js";

/** Validation, for `Make` and `Kind`. */
export interface ValidationF extends HKT {
  readonly type: Validation<this["A"], this["E"]>;
}

/**
 * A value that passed its checks.
 *
 * @example
 * Validation.valid(1); // => { _tag: "Valid", value: 1 }
 */
export function valid<A>(value: A): Validation<A, never> {
  return { _tag: "Valid", value };
}

/**
 * A failure, with all that went wrong as one value.
 *
 * @example
 * Validation.invalid("too short. "); // => { _tag: "Invalid", errors: "too short. " }
 */
export function invalid<E>(errors: E): Validation<never, E> {
  return { _tag: "Invalid", errors };
}

/**
 * Whether a value is a Valid. It narrows, and takes `unknown` too.
 *
 * @example
 * Validate.isValid(Validate.valid(1)); // => true
 */
export function isValid<A, E>(value: Validation<A, E>): value is Valid<A>;
export function isValid(value: unknown): value is Valid<unknown>;
export function isValid(value: unknown): boolean {
  return fieldsOf(value)?._tag === "Valid";
}

/**
 * Whether a value is an Invalid. It narrows, and takes `unknown` too.
 *
 * @example
 * Validate.isInvalid(Validate.error("bad")); // => true
 */
export function isInvalid<A, E>(value: Validation<A, E>): value is Invalid<E>;
export function isInvalid(value: unknown): value is Invalid<unknown>;
export function isInvalid(value: unknown): boolean {
  return fieldsOf(value)?._tag === "Invalid";
}

/** Valid and Invalid as an outcome whose one error is the whole of `errors`. */
export function errorsAsOne(name: string, check: Check): Outcome<ValidationF> {
  return {
    name,
    check,
    pure: valid,
    succeeded: isValid,
    valueIn: (m) => fieldsOf(m).value,
    errorIn: (m) => fieldsOf(m).errors,
    fail: invalid,
  };
}
