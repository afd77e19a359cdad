import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { noted, Writer } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "Keep `f(m.value)` in a variable. Build a new log from `m.log` and its `log`, and change neither.",
  examples: [
    example(
      () => Writer.bind(noted(2, "start"), (n) => noted(n * 2, "double")),
      { value: 4, log: ["start", "double"] },
    ),
    example(() => Writer.all([noted(1, "a"), noted(2, "a")]), {
      value: [1, 2],
      log: ["a", "a"],
    }),
  ],
  laws: () =>
    Laws.monad(Writer, {
      arbitrary: (value) =>
        fc
          .tuple(value, fc.constantFrom("x", "y", "z"))
          .map(([a, line]) => noted(a, line)),
    }),
  mistakes: [
    {
      replace: "[...m.log, ...next.log]",
      with: "[...next.log, ...m.log]",
      hint: "The log is backwards. `m` ran first, so its lines come first.",
    },
    {
      replace: "[...m.log, ...next.log]",
      with: "m.log",
      hint: "The lines of the second step are lost.",
    },
    {
      replace:
        "return { value: next.value, log: [...m.log, ...next.log] };",
      with: "m.log.push(...next.log); return { value: next.value, log: m.log };",
      hint: "`push` changes the log of `m`, which may be used again. Build a new list.",
    },
  ],
});
