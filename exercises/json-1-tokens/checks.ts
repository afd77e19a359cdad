import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { literal, symbol } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "`P.keepLeft(p, q)` runs both parsers, and keeps the value of the first.",
  examples: [
    example(() => symbol("[")("[ \n1"), ["[", "1"]),
    example(() => literal("true ,"), [true, ","]),
    example(() => literal("false"), [false, ""]),
    example(() => literal("nil"), undefined),
  ],
  trials: [
    trial(
      "literal(word + rest)",
      {
        word: fc.constantFrom("null", "true", "false", " null"),
        rest: fc.constantFrom("", "\t", "  ]"),
      },
      ({ word, rest }) => literal(word + rest),
    ),
  ],
  mistakes: [
    {
      replace: "P.keepLeft(p, space)",
      with: "P.keepRight(p, space)",
      hint: "That keeps the white space, and drops the value. Keep the left one.",
    },
    {
      replace: "P.keepLeft(p, space)",
      with: "P.keepRight(space, p)",
      hint: "That skips the space before the token. Skip the space after it.",
    },
    {
      replace: 'P.replace(symbol("true"), true)',
      with: 'symbol("true")',
      hint: 'That gives the text `"true"`. Use `P.replace` to give the value.',
    },
  ],
});
