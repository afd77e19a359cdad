import { checks, example } from "../checks.js";
import { prediction, result } from "./exercise.js";

export default checks({
  kind: "predict",
  hint: "One of the two knows only `lift2`, which needs both of its steps to exist.",
  explanation:
    "`List.traverse` makes every step, and then merges them. `Result.traverse` stops at the first failure, as `traverseM` does.",
  examples: [example(() => prediction, result)],
  mistakes: [
    {
      replace: "[1, -2, 3, 4, -5]",
      with: "[1, -2, 4, -5]",
      hint: "`List.traverse` has only an applicative, so it cannot tell that a step has failed.",
    },
    {
      replace: "[1, -2, 3, 4, -5]",
      with: "[1, -2, 3, 4, -5, 6]",
      hint: "`Result.traverse` knows about failure, and stops at the first.",
    },
  ],
});
