import { checks, example } from "../checks.js";
import { prediction, result } from "./exercise.js";

export default checks({
  kind: "predict",
  hint: "A list is a choice among its items. Think of two loops, one inside the other.",
  explanation:
    "Each item of the first list meets each item of the second. The first list is the outer loop.",
  examples: [example(() => prediction, result)],
  mistakes: [
    {
      replace: "[11, 21, 12, 22]",
      with: "[11, 22]",
      hint: "The lists are not walked side by side. Each item meets every item of the other list.",
    },
    {
      replace: "[11, 21, 12, 22]",
      with: "[11, 12, 21, 22]",
      hint: "Those are the right numbers. But the first list is the outer loop, so it changes slowest.",
    },
  ],
});
