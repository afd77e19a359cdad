import type { Check } from "@preface/make/mechanism/checks.js";
import { hasTag } from "./outcome.js";

export const anOption: Check = {
  expected: "an Option",
  accepts: (m) => hasTag(m, "Some") || hasTag(m, "None"),
};
export const aResult: Check = { expected: "a Result", accepts: (m) => hasTag(m, "Ok") || hasTag(m, "Error") };
export const anEither: Check = {
  expected: "an Either",
  accepts: (m) => hasTag(m, "Right") || hasTag(m, "Left"),
};
