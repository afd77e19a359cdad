import { checks, example } from "../checks.js";
import { prediction, result } from "./exercise.js";

export default checks({
  kind: "predict",
  hint: "A generator cannot go back. How does `gen` get to the `yield*` a second time?",
  explanation:
    "For the second drink, the block is replayed from its start. That is why a block should change nothing outside itself.",
  examples: [example(() => prediction, result)],
  mistakes: [
    {
      replace: '["start", "tea", "start", "milk"]',
      with: '["start", "tea", "milk"]',
      hint: "A chain of `bind`s would do that. But `gen` has to start the block again for the second drink.",
    },
    {
      replace: '["start", "tea", "start", "milk"]',
      with: '["start", "tea"]',
      hint: "The List monad goes on with every item, not only the first.",
    },
  ],
});
