import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { just, Maybe, nothing } from "./exercise.js";

export default checks({
  kind: "bug",
  hint: "`pure` must not look at its value. Turning `null` into `nothing` is a job for another function, like `Option.fromNullable`.",
  examples: [
    example(() => Maybe.map(just("four"), (s) => s.length), just(4)),
    example(() => Maybe.all([just(1), nothing]), nothing),
  ],
  laws: () =>
    Laws.monad(Maybe, {
      arbitrary: (value) =>
        fc.oneof(
          value.map((a) => just(a)),
          fc.constant(nothing),
        ),
    }),
  mistakes: [
    {
      replace: "(a) => just(a)",
      with: "(a) => (a === undefined ? nothing : just(a))",
      hint: "Take the empty value in the report, and follow it through `pure`. Is it wrapped like any other?",
    },
    {
      replace: "(a) => just(a)",
      with: "(a) => (a === null ? nothing : just(a))",
      hint: "Take the empty value in the report, and follow it through `pure`. Is it wrapped like any other?",
    },
  ],
});
