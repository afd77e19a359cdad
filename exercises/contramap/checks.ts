import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { euros, Format } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "`f` runs first, on the input. Its result goes to `format`.",
  examples: [
    example(
      () => Format.contramap(euros, (cents: number) => cents / 100)(250),
      "€2.5",
    ),
    example(
      () => Format.contramap(euros, (name: string) => name.length)("tea"),
      "€3",
    ),
  ],
  laws: () =>
    Laws.contravariant(Format, {
      arbitrary: () =>
        fc
          .constantFrom("#", "~")
          .map((mark) => (input: unknown) => mark + String(input)),
      observe: (format) => [0, "a", null].map((input) => format(input)),
    }),
  mistakes: [
    {
      replace: "format(f(input))",
      with: "f(format(input))",
      hint: "That is `map`: it changes the output. Here `f` must run first.",
    },
    {
      replace: "format(f(input))",
      with: "String(f(input))",
      hint: "The formatter is never used. Give it what `f` makes.",
    },
  ],
});
