import { checks, example } from "../checks.js";
import { prediction, result } from "./exercise.js";

export default checks({
  kind: "predict",
  hint: "`half(6)` is `Result.ok(3)`. `bind` gives what its function gives. `map` wraps that again.",
  explanation:
    "`bind` lets the next step decide whether the whole fails. `map` keeps the outer Ok, whatever goes inside it.",
  examples: [example(() => prediction, result)],
  mistakes: [
    {
      replace: `[
  Result.error(3),
  Result.ok(Result.error(3)),
]`,
      with: "[Result.error(3), Result.error(3)]",
      hint: "`map` never turns an Ok into an Error. It only changes what is inside.",
    },
    {
      replace: `[
  Result.error(3),
  Result.ok(Result.error(3)),
]`,
      with: "[Result.error(6), Result.ok(Result.error(6))]",
      hint: "The first `half` succeeds. It is the second one that meets an odd number.",
    },
  ],
});
