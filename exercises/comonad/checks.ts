import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { Line, withLeft } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "For each index, call `f` on the same cells with the focus moved to that index.",
  examples: [
    example(() => Line.extend({ cells: [1, 2, 4], focus: 1 }, withLeft), {
      cells: [1, 3, 6],
      focus: 1,
    }),
    example(() => Line.map({ cells: [1, 2], focus: 0 }, (n) => -n), {
      cells: [-1, -2],
      focus: 0,
    }),
  ],
  laws: () =>
    Laws.comonad(Line, {
      arbitrary: (value) =>
        fc
          .tuple(fc.array(value, { minLength: 1, maxLength: 3 }), fc.nat(2))
          .map(([cells, n]) => ({ cells, focus: n % cells.length })),
    }),
  mistakes: [
    {
      replace: "f({ ...line, focus })",
      with: "f(line)",
      hint: "Every cell gets the same answer, since the focus never moves.",
    },
    {
      replace: "f({ ...line, focus })",
      with: "f({ cells: [line.cells[focus]], focus: 0 })",
      hint: "`f` sees one cell alone, as it would in `map`. Show it the whole line.",
    },
    {
      replace: "focus: line.focus,",
      with: "focus: 0,",
      hint: "The focus of the result must stay where it was.",
    },
  ],
});
