import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { Many } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "Arrays have a method that maps and then flattens one level.",
  examples: [
    example(() => Many.bind([1, 2], (n) => [n, -n]), [1, -1, 2, -2]),
    example(
      () => Many.bind([1, 2, 3, 4], (n) => (n % 2 === 0 ? [n] : [])),
      [2, 4],
    ),
    example(() => Many.all([["a", "b"], [1]]).length, 2),
  ],
  laws: () =>
    Laws.monad(Many, {
      arbitrary: (value) => fc.array(value, { maxLength: 3 }),
    }),
  mistakes: [
    {
      replace: "items.flatMap(",
      with: "items.map(",
      hint: "`f` gives a list already, so this is a list of lists. Flatten it by one level.",
    },
    {
      replace: "items.flatMap((item) => f(item))",
      with: "[...new Set(items.flatMap((item) => f(item)))]",
      hint: "Two choices can lead to the same result. Keep both.",
    },
  ],
  alsoRight: [
    {
      replace: "items.flatMap((item) => f(item))",
      with: "items.map((item) => f(item)).flat()",
    },
  ],
});
