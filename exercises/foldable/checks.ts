import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { trees } from "../functor/trees.js";
import { fork, leaf, Tree } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "Fold the right side first. Its result is the starting value for the left side.",
  examples: [
    example(
      () =>
        Tree.foldRight(
          fork(leaf("a"), leaf("b")),
          "!",
          (s, rest) => s + rest,
        ),
      "ab!",
    ),
    example(
      () => Tree.toList(fork(fork(leaf(1), leaf(2)), leaf(3))),
      [1, 2, 3],
    ),
  ],
  laws: () => Laws.foldable(Tree, { arbitrary: trees }),
  mistakes: [
    {
      replace: `const soFar = foldRight(tree.right, initial, f);
  return foldRight(tree.left, soFar, f);`,
      with: "return foldRight(tree.right, foldRight(tree.left, initial, f), f);",
      hint: "The leaves come out backwards. `initial` must meet the right side first.",
    },
    {
      replace: "tree.left, soFar",
      with: "tree.left, initial",
      hint: "The result of the right side is lost. Start the left side from it.",
    },
  ],
});
