import type { Check } from "@preface/make/internal/arguments";
import type { Validation } from "@preface/specs";
import {
  errorsAsOne,
  isInvalid,
  isValid,
  type ValidationF,
} from "../../internal/error-accumulation/cases.js";
import type { Outcome } from "../../internal/success-or-failure/outcome.js";

/**
 * Whether an unknown value is a Validation. Only the tag is looked at, so stored and cloned values pass.
 *
 * @example
 * Validation.isValidation(JSON.parse('{ "_tag": "Invalid", "errors": 2 }')); // => true
 * Validation.isValidation(null); // => false
 */
export function isValidation(value: unknown): value is Validation<unknown, unknown> {
  return isValid(value) || isInvalid(value);
}

const aValidation: Check = { expected: "a Validation", accepts: isValidation };

export const validation: Outcome<ValidationF> = /* @__PURE__ */ errorsAsOne("Validation", aValidation);
