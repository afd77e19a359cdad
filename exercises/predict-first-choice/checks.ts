import { checks, example } from "../checks.js";
import { prediction, result } from "./exercise.js";

export default checks({
  kind: "predict",
  hint: "Work out each `combine` first. How many values can an Option hold?",
  explanation:
    "Option settles on its first success, and cannot go back when a later step fails. List keeps every choice open.",
  examples: [example(() => prediction, result)],
  mistakes: [
    {
      replace: "[Option.none, [2]]",
      with: "[Option.some(2), [2]]",
      hint: "Option's `combine` has thrown the 2 away before the filter runs.",
    },
    {
      replace: "[Option.none, [2]]",
      with: "[Option.none, []]",
      hint: "List's `combine` keeps both numbers.",
    },
  ],
});
