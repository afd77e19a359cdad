// Argument checks and the two calling forms, for the stdlib and the laws.
export {
  aFunction,
  aList,
  aModule,
  aNonEmptyList,
  anIterable,
  anObject,
  anything,
  aPair,
  aPairOf,
  aResult,
  aString,
  aWholeNumber,
  type Check,
  demand,
  describe,
} from "../mechanism/checks.js";
export { type TwoForms, twoForms } from "../mechanism/two-forms.js";
