import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { digit, Parser } from "./exercise.js";

export default checks({
  kind: "bug",
  hint: "The second parser must start where the first one stopped.",
  examples: [
    example(
      () =>
        Parser.lift2(digit, digit, (tens, ones) => tens * 10 + ones)("42!"),
      [42, "!"],
    ),
    example(() => Parser.all([digit, digit])("1x"), undefined),
  ],
  laws: () =>
    Laws.monad(Parser, {
      arbitrary: <A>(value: fc.Arbitrary<A>) =>
        fc.tuple(value, fc.nat(2)).map(
          ([a, n]) =>
            (input: string): [A, string] | undefined =>
              input.length < n ? undefined : [a, input.slice(n)],
        ),
      observe: (p) => ({ 'on ""': p(""), 'on "abc"': p("abc") }),
    }),
  mistakes: [
    {
      replace: "f(result[0])(result[1])",
      with: "f(result[0])(input)",
      hint: "Both digits are the same. Which text does the second parser get?",
    },
    {
      replace: "f(result[0])(result[1])",
      with: "f(result[0])(input.slice(1))",
      hint: "A parser may read any number of characters, or none. Its result says what is left.",
    },
  ],
});
