import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { atLeast, longWords } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "The inner function can see both `size` and `items`. Filter the items by their length.",
  examples: [
    example(() => longWords("some green tea"), ["some", "green"]),
    example(() => atLeast(2)(["a", "to", "pot"]), ["to", "pot"]),
  ],
  trials: [
    trial(
      "atLeast(size)(items)",
      { size: fc.nat(5), items: fc.array(fc.string()) },
      ({ size, items }) => atLeast(size)(items),
    ),
  ],
  mistakes: [
    {
      replace: ">= size",
      with: "> size",
      hint: "A word of exactly that size counts too.",
    },
    {
      replace: ">= size",
      with: ">= 4",
      hint: "Use `size`, so that the step works for any length.",
    },
    {
      replace: "items.filter((item) => item.length >= size)",
      with: "items.slice(0, size)",
      hint: "`size` is about the length of each word, not of the list.",
    },
  ],
});
