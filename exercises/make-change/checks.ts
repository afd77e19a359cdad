import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { change } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "Choose the number of 2s in the same way. Then `Search.guard(condition)` is a step that drops the wrong totals.",
  examples: [
    example(
      () => change(12),
      [
        [0, 6],
        [2, 1],
      ],
    ),
    example(() => change(3), []),
  ],
  trials: [
    trial("change(amount)", { amount: fc.nat(15) }, ({ amount }) =>
      change(amount),
    ),
  ],
  mistakes: [
    {
      replace: "yield* $(Search.guard(5 * fives + 2 * twos === amount));",
      with: "Search.guard(5 * fives + 2 * twos === amount);",
      hint: "`guard` only makes a step. It does nothing until you `yield* $(…)` it.",
    },
    {
      replace: "=== amount",
      with: "!== amount",
      hint: "`guard` keeps the cases in which its condition is true.",
    },
  ],
});
