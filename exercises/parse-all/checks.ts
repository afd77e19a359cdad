import * as fc from "fast-check";
import { Result } from "preface";
import { checks, example, trial } from "../checks.js";
import { parseAll } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "`Result.traverse` takes a list, and a function that gives a Result.",
  examples: [
    example(() => parseAll(["1", "20"]), Result.ok([1, 20])),
    example(() => parseAll(["1", "x", "y"]), Result.error("bad: x")),
  ],
  trials: [
    trial(
      "parseAll(texts)",
      { texts: fc.array(fc.constantFrom("1", "7", "x", "")) },
      ({ texts }) => parseAll(texts),
    ),
  ],
  mistakes: [
    {
      replace: "Result.traverse(texts, parse)",
      with: "texts.map(parse)",
      hint: "That is a list of Results. You need one Result that holds a list.",
    },
    {
      replace: "Result.traverse(texts, parse)",
      with: "Result.ok(texts.map(parse).filter(Result.isOk).map((ok) => ok.value))",
      hint: "That drops the bad texts in silence. One bad text must fail the whole list.",
    },
  ],
  alsoRight: [
    {
      replace: "Result.traverse(texts, parse)",
      with: "Result.all(texts.map(parse))",
    },
  ],
});
