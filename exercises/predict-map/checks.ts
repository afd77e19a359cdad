import { checks, example } from "../checks.js";
import { prediction, result } from "./exercise.js";

export default checks({
  kind: "predict",
  hint: "`map` never looks at what the function gives. Can it turn a Some into a None?",
  explanation:
    "`map` keeps the shape, so a Some stays a Some, even with `null` in it. Anything else would break the law of composition.",
  examples: [example(() => prediction, result)],
  mistakes: [
    {
      replace: `[
  Option.some(null),
  Option.none,
]`,
      with: "[Option.none, Option.none]",
      hint: "To `map`, `null` is a value like any other.",
    },
    {
      replace: `[
  Option.some(null),
  Option.none,
]`,
      with: "[Option.some(null), Option.some(null)]",
      hint: "A None holds no value, so the function is never called.",
    },
  ],
});
