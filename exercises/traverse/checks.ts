import { Option, Result } from "preface";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { trees } from "../functor/trees.js";
import { fork, leaf, Tree } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "Traverse the right side too. `F.lift2` merges the two steps, and `fork` joins the trees inside them.",
  examples: [
    example(
      () =>
        Tree.traverse(Option.Applicative)(fork(leaf(1), leaf(2)), (n) =>
          Option.some(n * 10),
        ),
      Option.some(fork(leaf(10), leaf(20))),
    ),
    example(
      () =>
        Tree.traverse(Result.Applicative)(fork(leaf("a"), leaf("b")), (s) =>
          Result.error(s),
        ),
      Result.error("a"),
    ),
  ],
  laws: () => Laws.traversable(Tree, { arbitrary: trees }),
  mistakes: [
    {
      replace: "F.lift2(left, right, fork)",
      with: "F.lift2(right, left, (r, l) => fork(l, r))",
      hint: "The shape is right, but the effects run from right to left. Give `left` to `lift2` first.",
    },
    {
      replace: "F.lift2(left, right, fork)",
      with: "F.lift2(right, left, fork)",
      hint: "The two sides have changed places.",
    },
    {
      replace: "F.lift2(left, right, fork)",
      with: "fork(left, right)",
      hint: "`left` and `right` are steps, not trees. `F.lift2` gets at the trees inside them.",
    },
  ],
});
