import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { string } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "A character is one of the three: `P.reduce` tries each. `P.many` repeats that. Do not forget the closing quote.",
  examples: [
    example(() => string('" a\\nb\\u0021" :'), [" a\nb!", ":"]),
    example(() => string('""'), ["", ""]),
    example(() => string('"open'), undefined),
  ],
  trials: [
    trial(
      "string(JSON.stringify(text))",
      { text: fc.string({ unit: "binary" }) },
      ({ text }) => string(JSON.stringify(text)),
    ),
  ],
  mistakes: [
    {
      replace: "P.many(",
      with: "P.many1(",
      hint: "A string may be empty. `many1` wants at least one character.",
    },
    {
      replace: `yield* $(exactly('"'));
    return`,
      with: "return",
      hint: "The closing quote is never read.",
    },
    {
      replace: "P.reduce([plain, escaped, unicode])",
      with: "plain",
      hint: "The parser stops at a backslash. A character can be any of the three kinds.",
    },
  ],
});
