export type { Invalid, Valid, Validation } from "@preface/specs";
export {
  invalid,
  isInvalid,
  isValid,
  type ValidationF,
  valid,
} from "../../internal/error-accumulation/cases.js";
export { isValidation } from "./cases.js";
export * from "./core.js";
export * from "./over.js";
