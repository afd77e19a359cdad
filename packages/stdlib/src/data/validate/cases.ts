import { aNonEmptyList, type Check, demand } from "@preface/make/internal/arguments";
import type { HKT, NonEmptyList, Validate } from "@preface/specs";
import type { Accumulating } from "../../internal/error-accumulation/accumulate.js";
import {
  errorsAsOne,
  isInvalid,
  isValid,
  type ValidationF,
  valid as validValue,
} from "../../internal/error-accumulation/cases.js";
import { fieldsOf, type Outcome, unchanged } from "../../internal/success-or-failure/outcome.js";

/** Validate, for `Make` and `Kind`. */
export interface ValidateF extends HKT {
  readonly type: Validate<this["A"], this["E"]>;
}

const listOf = (...items: unknown[]): unknown[] => items;

/**
 * A value that passed its checks.
 *
 * @example
 * Validate.valid(1); // => { _tag: "Valid", value: 1 }
 */
export const valid: <A>(value: A) => Validate<A, never> = validValue;

/**
 * `valid`, under the name that every applicative has.
 *
 * @example
 * Validate.pure(1); // => Validate.valid(1)
 */
export const pure: <A>(a: A) => Validate<A, never> = valid;

/**
 * A failure with one error. A literal keeps its exact type, so that errors add up to a precise union.
 *
 * @example
 * Validate.error("bad"); // => { _tag: "Invalid", errors: ["bad"] }
 */
export function error<const E>(error: E): Validate<never, E> {
  // Not one literal: once some failures have lived long, V8 makes all of that literal's in its slow, old heap.
  const failure: Record<string, unknown> = {};
  failure._tag = "Invalid";
  failure.errors = listOf(error);
  return unchanged(failure);
}

/**
 * A failure with one error or more.
 *
 * @example
 * Validate.invalid(["short", "weak"]); // => { _tag: "Invalid", errors: ["short", "weak"] }
 */
export function invalid<const Errors extends NonEmptyList<unknown>>(
  errors: Errors,
): Validate<never, Errors[number]> {
  demand("Validate.invalid", "errors", aNonEmptyList, errors);
  return { _tag: "Invalid", errors };
}

/**
 * Whether an unknown value is a Validate: a Valid, or an Invalid with a non-empty list. Stored and cloned
 * values pass.
 *
 * @example
 * Validate.isValidate(JSON.parse('{ "_tag": "Invalid", "errors": ["bad"] }')); // => true
 * Validate.isValidate({ _tag: "Invalid", errors: [] }); // => false
 */
export function isValidate(value: unknown): value is Validate<unknown, unknown> {
  return isInvalid(value) ? aNonEmptyList.accepts(value.errors) : isValid(value);
}

export const aValidate: Check = {
  expected: "a Validate (a Valid, or an Invalid with a non-empty list)",
  accepts: isValidate,
};

/** For functions that make one error, or merge failures. */
export const validate: Accumulating<ValidateF> = {
  name: "Validate",
  check: aValidate,
  pure: valid,
  succeeded: isValid,
  valueIn: (m) => fieldsOf(m).value,
  errorIn: (m) => fieldsOf(m).errors[0],
  fail: error,
  add: (pile, errors: readonly unknown[]) => {
    for (let index = 0; index < errors.length; index++) pile.push(errors[index]);
  },
  merge: (pile) => pile,
};

/** For functions that hand over the whole list of errors. */
export const wholeList: Outcome<ValidationF> = /* @__PURE__ */ errorsAsOne("Validate", aValidate);
