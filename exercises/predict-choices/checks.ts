import { checks, example } from "../checks.js";
import { prediction, result } from "./exercise.js";

export default checks({
  kind: "predict",
  hint: "Read each `yield*` as a `for` loop around the lines below it.",
  explanation: "The first choice is the outer loop, so it changes slowest.",
  examples: [example(() => prediction, result)],
  mistakes: [
    {
      replace: '["a1", "a2", "b1", "b2"]',
      with: '["a1", "b2"]',
      hint: "The lists are not walked in step: each letter meets each digit.",
    },
  ],
});
