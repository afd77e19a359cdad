import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { rename } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "Work out the new count. Then yield a `Seen.set` of a new Map: `new Map(seen).set(name, count)`.",
  examples: [
    example(
      () => rename(["tea", "cake", "tea", "tea"]),
      ["tea", "cake", "tea (2)", "tea (3)"],
    ),
  ],
  trials: [
    trial(
      "rename(names)",
      { names: fc.array(fc.constantFrom("a", "b", "c")) },
      ({ names }) => rename(names),
    ),
  ],
  mistakes: [
    {
      replace: "yield* $(Seen.set(new Map(seen).set(name, count)));",
      with: "Seen.set(new Map(seen).set(name, count));",
      hint: "The state never changes. `set` only makes a step: you must `yield* $(…)` it.",
    },
    {
      replace: "new Map(seen)",
      with: "new Map()",
      hint: "The new state has forgotten the other names. Start from a copy of `seen`.",
    },
  ],
});
