import { checks, example } from "../checks.js";
import { prediction, result } from "./exercise.js";

export default checks({
  kind: "predict",
  hint: "A `yield` hands one value out, and gets another one back: the argument of the next call of `next`.",
  explanation:
    "The first `next` runs to the first `yield`. Each later one answers the `yield` that is waiting, so `a` is 10 and `b` is 20.",
  examples: [example(() => prediction, result)],
  mistakes: [
    {
      replace: "[1, 11, 30]",
      with: "[1, 2, 3]",
      hint: "`a` is not the 1 that was yielded. It is the answer that the caller sends back.",
    },
    {
      replace: "[1, 11, 30]",
      with: "[1, 11, 21]",
      hint: "`b` is an answer from the caller too.",
    },
  ],
});
