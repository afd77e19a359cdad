import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { table } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "Make an order on points with `contramap`. `Order.Monoid<Team>().combine` uses its second order to break ties.",
  examples: [
    example(
      () =>
        table([
          { name: "Owls", points: 3 },
          { name: "Rams", points: 7 },
          { name: "Wasps", points: 1 },
          { name: "Bees", points: 3 },
        ]),
      ["Rams", "Bees", "Owls", "Wasps"],
    ),
  ],
  trials: [
    trial(
      "table(teams)",
      {
        teams: fc.array(
          fc.record({
            name: fc.constantFrom("A", "B", "C"),
            points: fc.nat(3),
          }),
        ),
      },
      ({ teams }) => table(teams),
    ),
  ],
  mistakes: [
    {
      replace: "-t.points",
      with: "t.points",
      hint: "The fewest points come first. Negate them, or use `Order.reverse`.",
    },
    {
      replace: "(byPoints, byName)",
      with: "(byName, byPoints)",
      hint: "The first order decides, and the second only breaks ties. Put the points first.",
    },
    {
      replace: "Order.Monoid<Team>().combine(byPoints, byName)",
      with: "byPoints",
      hint: "Teams with equal points stay as they came. Break the tie with `byName`.",
    },
  ],
});
