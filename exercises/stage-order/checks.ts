import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { parse, round, Stage } from "./exercise.js";

export default checks({
  kind: "bug",
  hint: "`compose` reads from right to left. Look at `run`: which stage goes first?",
  examples: [
    example(() => Stage[">>>"](parse, round).names, ["parse", "round"]),
    example(() => Stage[">>>"](parse, round).run("2.6"), 3),
  ],
  laws: () =>
    Laws.category(Stage, {
      arbitrary: (output, functionTo) =>
        fc.record({
          names: fc.constantFrom(["x"], ["y"], ["y", "z"]),
          run: functionTo(output),
        }),
      observe: (stage, inputs) => [
        stage.names,
        inputs.map((input) => stage.run(input)),
      ],
    }),
  mistakes: [
    {
      replace: "[...q.names, ...p.names]",
      with: "[...p.names, ...q.names]",
      hint: "In `compose(p, q)`, which of the two stages runs first?",
    },
    {
      replace: "[...q.names, ...p.names]",
      with: "[...p.names, ...q.names].reverse()",
      hint: "That also turns round the names inside each stage. Swap the two lists instead.",
    },
  ],
});
