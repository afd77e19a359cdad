import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { mean } from "./exercise.js";

export default checks({
  kind: "use",
  hint: '`Wire.fanOut(p, q)` gives a pair of both outputs. `Wire[">>>"](p, q)` runs `p` and then `q`.',
  examples: [example(() => mean([10, 20, 60]), 30)],
  trials: [
    trial(
      "mean(items)",
      { items: fc.array(fc.nat(9), { minLength: 1 }) },
      ({ items }) => mean(items),
    ),
  ],
  mistakes: [
    {
      replace: "(sum, count)",
      with: "(count, sum)",
      hint: "That divides the count by the sum. The pair comes in the order of the stages.",
    },
    {
      replace: "Wire.fanOut",
      with: "Wire.split",
      hint: "`split` wants a pair as its input. `fanOut` gives one input to both stages.",
    },
  ],
});
