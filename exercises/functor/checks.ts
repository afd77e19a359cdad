import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { fork, leaf, Tree } from "./exercise.js";
import { trees } from "./trees.js";

export default checks({
  kind: "write",
  hint: "Map the left side and the right side, and put them in a new `fork`.",
  examples: [
    example(() => Tree.map(leaf(2), (n) => n * 10), leaf(20)),
    example(
      () => Tree.map(fork(leaf("a"), leaf("bcd")), (s) => s.length),
      fork(leaf(1), leaf(3)),
    ),
  ],
  laws: () => Laws.functor(Tree, { arbitrary: trees }),
  mistakes: [
    {
      replace: "fork(map(tree.left, f), map(tree.right, f))",
      with: "fork(map(tree.right, f), map(tree.left, f))",
      hint: "The two sides have changed places. `map` must keep the shape.",
    },
    {
      replace: "fork(map(tree.left, f), map(tree.right, f))",
      with: "fork(map(tree.left, f), tree.right)",
      hint: "The right side holds values too, so it needs a `map` of its own.",
    },
    {
      replace: "fork(map(tree.left, f), map(tree.right, f))",
      with: "fork(map(tree.left, f), map(tree.left, f))",
      hint: "The left side is there twice, and the right side is lost.",
    },
  ],
});
