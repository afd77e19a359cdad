import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { reading, Summary } from "./exercise.js";

export default checks({
  kind: "bug",
  hint: "Combining with `neutral` must change nothing. Which number never wins a `Math.max`?",
  examples: [
    example(() => Summary.reduce([12, 19, 15].map(reading)), {
      count: 3,
      highest: 19,
    }),
    example(() => Summary.reduce([]).count, 0),
  ],
  laws: () =>
    Laws.monoid(Summary, { arbitrary: fc.integer().map(reading) }),
  mistakes: [
    {
      replace: "-Infinity",
      with: "0",
      hint: "Look at the reading in the report. Why does combining it with `neutral` change it?",
    },
    {
      replace: "-Infinity",
      with: "Number.MIN_VALUE",
      hint: "`Number.MIN_VALUE` is the smallest number above zero. You need one below all the others.",
    },
    {
      replace: "-Infinity",
      with: "Infinity",
      hint: "`Infinity` wins every `Math.max`. You need a number that always loses.",
    },
    {
      replace: "count: 0",
      with: "count: 1",
      hint: "`neutral` is the summary of no readings, so it must add nothing to the count.",
    },
  ],
});
