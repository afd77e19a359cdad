import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { freshId, State } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "`m(state)` gives two things. The value goes to `f`, and the new state goes to the step that `f` makes.",
  examples: [
    example(
      () => State.map(freshId, (id) => id.toUpperCase())(7),
      ["ID7", 8],
    ),
    example(() => State.bind(freshId, () => freshId)(0), ["id1", 2]),
  ],
  laws: () =>
    Laws.monad(State, {
      arbitrary: (value) =>
        fc.tuple(value, fc.nat(3)).map(
          ([a, n]) =>
            (state: number) =>
              [a, state * 2 + n] as const,
        ),
      observe: (m) => ({ "from 0": m(0), "from 1": m(1) }),
    }),
  mistakes: [
    {
      replace: "f(value)(next)",
      with: "f(value)(state)",
      hint: "The second step gets the old state, so every id is the same. Give it the state that `m` left.",
    },
    {
      replace: "f(value)(next)",
      with: "[f(value)(next)[0], next]",
      hint: "The second step's change to the state is lost. Give its whole result.",
    },
    {
      replace: "f(value)(next)",
      with: "[f(value), next]",
      hint: "`f` gives a step, not a value. Run that step on the new state.",
    },
  ],
});
