import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { sum } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "Write `minus` as `plus` is written. The operator is one or the other.",
  examples: [
    example(() => sum("8-2+1"), [7, ""]),
    example(() => sum("12+"), [12, "+"]),
  ],
  trials: [
    trial(
      "sum(input)",
      { input: fc.stringMatching(/^\d([+-]\d){0,4}$/) },
      ({ input }) => sum(input),
    ),
  ],
  mistakes: [
    {
      replace: "a - b",
      with: "b - a",
      hint: "The first argument is the total so far. Take the second away from it.",
    },
    {
      replace: "P.combine(plus, minus)",
      with: "plus",
      hint: "The parser stops at a minus sign. The operator must be `plus` or `minus`.",
    },
  ],
});
