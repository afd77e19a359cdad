import * as fc from "fast-check";
import { Result } from "preface";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { parse } from "./exercise.js";

const agreesWithJsonParse = Laws.law(
  "any document",
  "parse(text) = Result.ok(JSON.parse(text))",
  { text: fc.json({ maxDepth: 3 }) },
  ({ text }) => [parse(text), Result.ok(JSON.parse(text))],
);

export default checks({
  kind: "use",
  hint: "`value` needs itself, so wrap its definition in `P.defer(() => …)`. The rest of the input is `result[1]`.",
  examples: [
    example(
      () => parse(' {"a": [1, {"b": null}]} '),
      Result.ok({ a: [1, { b: null }] }),
    ),
    example(() => parse("1 2"), Result.error("not JSON")),
    example(() => parse('[["x"], true]'), Result.ok([["x"], true])),
  ],
  laws: () => [agreesWithJsonParse],
  mistakes: [
    {
      replace: "P.defer(() =>",
      with: "((parser) => parser)(",
      hint: "`value` is used before it exists. `P.defer(() => …)` waits until the parser is run.",
    },
    {
      replace: '|| result[1] !== ""',
      with: "",
      hint: "Text after the value is let through. The rest of the input must be empty.",
    },
    {
      replace: "P.keepRight(space, value)",
      with: "value",
      hint: "Tokens skip the space after them. Nothing skips the space at the very start.",
    },
  ],
});
