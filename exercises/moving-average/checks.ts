import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { smoothed } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "The rule is about one day only. The day before is `h.past[0]`, if there is one.",
  examples: [
    example(() => smoothed({ now: 10, past: [6, 0, 2] }), {
      now: 8,
      past: [3, 1, 2],
    }),
  ],
  trials: [
    trial(
      "smoothed({ now, past })",
      { now: fc.nat(9), past: fc.array(fc.nat(9)) },
      ({ now, past }) => smoothed({ now, past }),
    ),
  ],
  mistakes: [
    {
      replace: "?? h.now",
      with: "?? 0",
      hint: "The first day has no day before it, and its price is halved. Keep that price as it is.",
    },
    {
      replace: "?? h.now",
      with: "|| h.now",
      hint: "A price of 0 is a price too. Use `??`.",
    },
    {
      replace: "h.past[0]",
      with: "h.past.at(-1)",
      hint: "That is the oldest day. The past is kept newest first.",
    },
  ],
});
