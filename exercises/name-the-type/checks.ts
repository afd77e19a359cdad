import type { Kind } from "preface";
import { checks, example } from "../checks.js";
import { names, type PairF } from "./exercise.js";

export default checks({
  kind: "bug",
  hint: 'Where the argument belongs, write `this["A"]`.',
  examples: [
    example(() => names satisfies [string, string], ["Ada", "Bo"]),
    example(() => [1, 2] satisfies Kind<PairF, number>, [1, 2]),
  ],
  mistakes: [
    {
      replace: 'Pair<this["A"]>',
      with: "Pair<string>",
      hint: 'The inside of the pair must stay open. Write `this["A"]` there, and `Kind` fills it in.',
    },
    {
      replace: 'Pair<this["A"]>',
      with: "Pair<unknown>",
      hint: 'The inside of the pair must stay open. Write `this["A"]` there, and `Kind` fills it in.',
    },
  ],
});
