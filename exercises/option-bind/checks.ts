import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { just, Maybe, nothing } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "Test `m.found`. With no value, `f` is never called.",
  examples: [
    example(() => Maybe.bind(just(8), (n) => just(n / 2)), just(4)),
    example(() => Maybe.bind(just(8), () => nothing), nothing),
    example(() => Maybe.bind(nothing, () => just(1)), nothing),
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
      replace: "f(m.value)",
      with: "just(f(m.value))",
      hint: "`f` gives a Maybe already, so this wraps it twice. Give its result as it is.",
    },
    {
      replace: "f(m.value)",
      with: "m",
      hint: "The next step never runs. Call `f` with the value.",
    },
    {
      replace: "m.found ?",
      with: "m.found && m.value ?",
      hint: '0, `""` and `null` are values too. Look only at `found`.',
    },
  ],
});
