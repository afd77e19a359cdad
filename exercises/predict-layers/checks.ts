import { checks, example } from "../checks.js";
import { prediction, result } from "./exercise.js";

export default checks({
  kind: "predict",
  hint: "`keepRight` does one step and then the other. A failed Result holds nothing but its error. Is the state inside it?",
  explanation:
    "In A the new state is inside the Result, and is lost with it. In B the state is outside, so it survives.",
  examples: [example(() => prediction, result)],
  mistakes: [
    {
      replace: `[
  Result.ok(0),
  Result.ok(1),
]`,
      with: "[Result.ok(1), Result.ok(1)]",
      hint: "In one of the stacks, the failure takes the new state with it.",
    },
    {
      replace: `[
  Result.ok(0),
  Result.ok(1),
]`,
      with: "[Result.ok(1), Result.ok(0)]",
      hint: "It is the other way round. The layer at the bottom ends up on the outside.",
    },
    {
      replace: `[
  Result.ok(0),
  Result.ok(1),
]`,
      with: "[Result.ok(0), Result.ok(0)]",
      hint: "A layer below the failure knows nothing of it, and keeps what was done.",
    },
  ],
});
