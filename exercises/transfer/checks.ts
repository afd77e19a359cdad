import * as fc from "fast-check";
import { Result } from "preface";
import { checks, example, trial } from "../checks.js";
import { transfer } from "./exercise.js";

export default checks({
  kind: "use",
  hint: 'To fail, write `return yield* $(Result.error("too poor"))`. To succeed, return the plain value.',
  examples: [
    example(() => transfer("ada", "bo", 100), Result.ok([0, 120])),
    example(() => transfer("bo", "ada", 30), Result.error("too poor")),
    example(() => transfer("bo", "cy", 30), Result.error("no cy")),
  ],
  trials: [
    trial(
      'transfer("ada", to, amount)',
      { to: fc.constantFrom("bo", "cy"), amount: fc.nat(200) },
      ({ to, amount }) => transfer("ada", to, amount),
    ),
  ],
  mistakes: [
    {
      replace: 'yield* $(Result.error("too poor"))',
      with: 'Result.error("too poor")',
      hint: "`return` gives a plain value, so this is a success with an error inside. Put `yield* $(…)` round the error.",
    },
    {
      replace: "[source - amount, target + amount]",
      with: "Result.ok([source - amount, target + amount])",
      hint: "`gen` wraps what you return. Return the plain array.",
    },
    {
      replace: "source < amount",
      with: "source <= amount",
      hint: "An account may be emptied. Only less than `amount` is too little.",
    },
  ],
});
