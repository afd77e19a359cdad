import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { password } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "A block can hold a loop. Each `yield* $(letter)` draws a new letter.",
  examples: [
    example(() => password(42)[0], "d"),
    example(() => password(2026)[0], "caefc"),
  ],
  trials: [
    trial(
      "password(seed)",
      { seed: fc.integer({ min: 1, max: 9999 }) },
      ({ seed }) => password(seed),
    ),
  ],
  mistakes: [
    {
      replace: "while (text.length < length) text += yield* $(letter);",
      with: "text = (yield* $(letter)).repeat(length);",
      hint: "That draws one letter, and repeats it. Put the `yield*` inside a loop.",
    },
    {
      replace: "text.length < length",
      with: "text.length < (yield* $(die))",
      hint: "That rolls a new length on every turn. Roll once, and keep the number.",
    },
    {
      replace: "text.length < length",
      with: "text.length <= length",
      hint: "There is one letter too many.",
    },
  ],
});
