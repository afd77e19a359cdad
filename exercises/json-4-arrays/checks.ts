import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { number } from "../json-2-numbers/solution.js";
import { arrayOf } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "`symbol` reads a piece of text and the space after it. `P.sepBy(item, separator)` reads the middle.",
  examples: [
    example(() => arrayOf(number)("[ 1, 2 ] !"), [[1, 2], "!"]),
    example(() => arrayOf(number)("[]"), [[], ""]),
    example(() => arrayOf(number)("[1,]"), undefined),
  ],
  trials: [
    trial(
      "arrayOf(number)(input)",
      { input: fc.stringMatching(/^\[?(\d ?,? ?){0,3}\]?$/) },
      ({ input }) => arrayOf(number)(input),
    ),
  ],
  mistakes: [
    {
      replace: "P.sepBy(",
      with: "P.sepBy1(",
      hint: "An array may be empty. `sepBy1` wants at least one item.",
    },
    {
      replace: 'P.sepBy(item, symbol(","))',
      with: 'P.many(P.keepLeft(item, symbol(",")))',
      hint: "That wants a comma after the last item too. `sepBy` puts them only between.",
    },
    {
      replace: 'yield* $(symbol("]"));',
      with: "",
      hint: "The closing bracket is never read.",
    },
  ],
});
