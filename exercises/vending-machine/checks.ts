import * as fc from "fast-check";
import { Result } from "preface";
import { checks, example, trial } from "../checks.js";
import { visit } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "`App` has the steps of every layer: `App.error`, `App.set` and `App.tell`.",
  examples: [
    example(() => visit(5, [2, 3]), Result.ok([0, ["sold", "sold"]])),
    example(() => visit(5, [4, 4]), Result.error("too little")),
  ],
  trials: [
    trial(
      "visit(credit, prices)",
      { credit: fc.nat(20), prices: fc.array(fc.nat(5)) },
      ({ credit, prices }) => visit(credit, prices),
    ),
  ],
  mistakes: [
    {
      replace: 'yield* $(App.error("too little"))',
      with: 'App.error("too little")',
      hint: "That returns the failure as a plain value, and the machine goes on. Put `yield* $(…)` round it.",
    },
    {
      replace: "credit < price",
      with: "credit <= price",
      hint: "The exact price is enough.",
    },
    {
      replace: 'yield* $(App.tell(["sold"]));',
      with: 'App.tell(["sold"]);',
      hint: "Nothing is logged. `tell` only makes a step: you must `yield* $(…)` it.",
    },
    {
      replace: '["sold"]',
      with: '"sold"',
      hint: "The log is a list of lines, so `tell` takes a list too.",
    },
  ],
});
