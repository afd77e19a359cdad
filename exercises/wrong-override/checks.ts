import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { Counted } from "./exercise.js";

export default checks({
  kind: "bug",
  hint: "An override must give just what `bind(m, (a) => pure(f(a)))` gives. What does that cost?",
  examples: [
    example(
      () => Counted.map({ value: 2, cost: 5 }, (n) => n * 2).value,
      4,
    ),
  ],
  laws: () =>
    Laws.monad(Counted, {
      arbitrary: (value) => fc.record({ value, cost: fc.nat(9) }),
    }),
  mistakes: [
    {
      replace: "cost: m.cost })",
      with: "cost: 0 })",
      hint: "`map` adds no cost, but it must keep the cost that was there.",
    },
    {
      replace: "cost: m.cost })",
      with: "cost: m.cost + 1 })",
      hint: "Compare the two costs in the report. Which line adds the difference?",
    },
  ],
});
