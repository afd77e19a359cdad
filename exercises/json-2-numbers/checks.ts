import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { number } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "Write each as `sign` is written, and add both to the list. A fraction is a dot and at least one digit.",
  examples: [
    example(() => number("-12 ,"), [-12, ","]),
    example(() => number("2.5E+2"), [250, ""]),
    example(() => number("1."), [1, "."]),
  ],
  trials: [
    trial(
      "number(input)",
      { input: fc.stringMatching(/^-?\d(\.\d{0,2})?([eE][+-]?\d?)?$/) },
      ({ input }) => number(input),
    ),
  ],
  mistakes: [
    {
      replace: "orNothing(text(/^\\.\\d+/))",
      with: "text(/^\\.\\d+/)",
      hint: "A whole number now fails. The fraction may be left out.",
    },
    {
      replace: "\\.\\d+",
      with: "\\.\\d*",
      hint: "In JSON, a dot must have a digit after it.",
    },
    {
      replace: "[eE][+-]?",
      with: "e-?",
      hint: "An exponent may have a capital `E`, and a plus sign.",
    },
  ],
});
