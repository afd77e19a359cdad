import type { Check } from "@preface/make/internal/arguments";
import { fieldsOf } from "./outcome.js";

export const anOption: Check = {
  expected: "an Option",
  accepts: (m) => fieldsOf(m)?._tag === "Some" || fieldsOf(m)?._tag === "None",
};
export const anEither: Check = {
  expected: "an Either",
  accepts: (m) => fieldsOf(m)?._tag === "Right" || fieldsOf(m)?._tag === "Left",
};
