import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { loading, Remote } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "It is `bind` with another case picked out.",
  examples: [
    example(
      () =>
        Remote.orElse(Remote.error("offline"), (e) =>
          Remote.pure(e.length),
        ),
      { _tag: "Done", value: 7 },
    ),
    example(() => Remote.orElse(Remote.pure(1), () => Remote.pure(2)), {
      _tag: "Done",
      value: 1,
    }),
    example(() => Remote.orElse(loading, () => Remote.pure(2)), loading),
  ],
  laws: () =>
    Laws.monadError(Remote, {
      arbitrary: (value) =>
        fc.oneof(
          value.map((a) => Remote.pure(a)),
          fc.constantFrom(loading, Remote.error("x"), Remote.error("y")),
        ),
    }),
  mistakes: [
    {
      replace: 'm._tag === "Failed"',
      with: 'm._tag !== "Done"',
      hint: "Loading is no failure, and has no error to give to `f`. Leave it as it is.",
    },
    {
      replace: "f(m.error)",
      with: "Steps.pure(f(m.error))",
      hint: "`f` gives a Remote already, since a handler may fail too. Do not wrap it again.",
    },
  ],
});
