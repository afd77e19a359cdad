import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { average } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "Import `List`. The last argument of `List.foldMap(ratings, Tally, …)` turns one rating into the tally of that rating alone.",
  examples: [
    example(() => average([10, 20, 60]), 30),
    example(() => average([]), 0),
  ],
  trials: [
    trial(
      "average(ratings)",
      { ratings: fc.array(fc.nat(5)) },
      ({ ratings }) => average(ratings),
    ),
  ],
  mistakes: [
    {
      replace: "count: 1",
      with: "count: 0",
      hint: "Each rating counts as one. With 0, the count never grows.",
    },
    {
      replace: "count: 1",
      with: "count: ratings.length",
      hint: "Give the tally of one rating alone. The monoid adds the counts up.",
    },
  ],
});
