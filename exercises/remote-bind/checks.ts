import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { failed, loading, Remote } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "Only one case has a value to give to `f`. The others are fine as they are.",
  examples: [
    example(() => Remote.bind(Remote.pure(2), (n) => Remote.pure(n * 2)), {
      _tag: "Done",
      value: 4,
    }),
    example(() => Remote.all([Remote.pure(1), loading]), loading),
    example(
      () => Remote.all([failed("offline"), loading]),
      failed("offline"),
    ),
  ],
  laws: () =>
    Laws.monad(Remote, {
      arbitrary: (value) =>
        fc.oneof(
          value.map((a) => Remote.pure(a)),
          fc.constantFrom(loading, failed("x"), failed("y")),
        ),
    }),
  mistakes: [
    {
      replace: ": m)",
      with: ": loading)",
      hint: 'A failure has turned into "loading", so the spinner would never stop. Give `m` back as it is.',
    },
    {
      replace: ": m)",
      with: ': failed("not done"))',
      hint: "Loading is no failure, and a failure has its own reason. Give `m` back as it is.",
    },
    {
      replace: "f(m.value)",
      with: '({ _tag: "Done", value: f(m.value) })',
      hint: "`f` gives a Remote already. Do not wrap it again.",
    },
  ],
});
