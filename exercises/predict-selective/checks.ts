import { checks, example } from "../checks.js";
import { prediction, result } from "./exercise.js";

export default checks({
  kind: "predict",
  hint: "`toMonoid` runs nothing, so it cannot know which branch will be taken.",
  explanation:
    "It lists every instruction that may run. `pure` holds none.",
  examples: [example(() => prediction, result)],
  mistakes: [
    {
      replace: '["ci", "debug"]',
      with: '["ci"]',
      hint: "Both branches are written out, so both can be seen.",
    },
    {
      replace: '["ci", "debug"]',
      with: '["ci", "true", "debug"]',
      hint: "`pure(true)` is a plain value. It holds no instruction.",
    },
  ],
});
