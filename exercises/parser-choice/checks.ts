import * as fc from "fast-check";
import { Option } from "preface";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { Parser, word } from "./exercise.js";

export default checks({
  kind: "write",
  hint: 'A parser that fails gives `undefined`, and JavaScript has an operator for "or else" on that.',
  examples: [
    example(
      () => Parser.combine(word("yes"), word("no"))("no!"),
      ["no", "!"],
    ),
    example(
      () => Parser.combine(word("tea"), word("teapot"))("teapot"),
      ["tea", "pot"],
    ),
    example(() => Parser.optional(word("-"))("5"), [Option.none, "5"]),
  ],
  laws: () =>
    Laws.alternative(Parser, {
      arbitrary: <A>(value: fc.Arbitrary<A>) =>
        fc.tuple(value, fc.nat(2)).map(
          ([a, n]) =>
            (input: string): [A, string] | undefined =>
              input.length < n ? undefined : [a, input.slice(n)],
        ),
      observe: (p) => ({ 'on ""': p(""), 'on "abc"': p("abc") }),
      choice: "leftCatch",
    }),
  mistakes: [
    {
      replace: "p(input) ?? q(input)",
      with: "q(input) ?? p(input)",
      hint: "When both would succeed, `p` must win. Try it first.",
    },
    {
      replace: "p(input) ?? q(input)",
      with: "p(input) && q(input)",
      hint: "That needs both to succeed. One is enough.",
    },
  ],
});
