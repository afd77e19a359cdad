import type { Exercise } from "../exercise.js";

const tree = `import { Make, type HKT, type Specs } from "preface";

type Tree<A> = { value: A } | { left: Tree<A>; right: Tree<A> };
interface TreeF extends HKT { readonly type: Tree<this["A"]> }

export const leaf = <A>(value: A): Tree<A> => ({ value });
export const fork = <A>(left: Tree<A>, right: Tree<A>): Tree<A> =>
  ({ left, right });
`;

const trees = `{
  arbitrary: (value) => {
    const one = value.map((a) => leaf(a));
    const grow = (tree: typeof one) =>
      fc.oneof(one, fc.tuple(tree, tree).map(([l, r]) => fork(l, r)));
    return grow(grow(one));
  },
}`;

export const functor: Exercise = {
  id: "functor",
  title: "Map over a tree",
  task: "Finish `map`. It applies `f` to the value in every leaf, and keeps the shape of the tree. So far it loses half of each fork.",
  hint: "Map the left side and the right side with `Tree.map`, and put them in a new `fork`.",
  program: `${tree}
export const Tree: Specs.Functor<TreeF> = Make.Functor.viaMap<TreeF>({
  map: (tree, f) => {
    if ("value" in tree) return leaf(f(tree.value));
___
  },
});
`,
  wrongAnswer: `    return Tree.map(tree.left, f);`,
  rightAnswer: `    return fork(Tree.map(tree.left, f), Tree.map(tree.right, f));`,
  examples: [
    ["Tree.map(leaf(2), (n) => n * 10)", "leaf(20)"],
    ['Tree.map(fork(leaf("a"), leaf("bcd")), (s) => s.length)', "fork(leaf(1), leaf(3))"],
    ["Tree.replace(fork(leaf(1), fork(leaf(2), leaf(3))), 0)", "fork(leaf(0), fork(leaf(0), leaf(0)))"],
  ],
  laws: `Laws.functor(Tree, ${trees})`,
};

export const foldable: Exercise = {
  id: "foldable",
  title: "Fold a tree",
  task: "Finish `foldRight`. It starts from `initial` at the last leaf and works back to the first, calling `f(value, rest)` at each. From it come `toList`, `length`, `exists` and `foldLeft`.",
  hint: "Fold the right side first. Its result is the starting value for the left side.",
  program: `${tree}
export const Tree: Specs.Foldable<TreeF> = Make.Foldable.viaFoldRight<TreeF>({
  foldRight: (tree, initial, f) => {
    if ("value" in tree) return f(tree.value, initial);
___
  },
});
`,
  wrongAnswer: `    return Tree.foldRight(tree.right, initial, f);`,
  rightAnswer: `    const rest = Tree.foldRight(tree.right, initial, f);
    return Tree.foldRight(tree.left, rest, f);`,
  examples: [
    ['Tree.foldRight(fork(leaf("a"), leaf("b")), "!", (s, rest) => s + rest)', '"ab!"'],
    ["Tree.toList(fork(fork(leaf(1), leaf(2)), fork(leaf(3), leaf(4))))", "[1, 2, 3, 4]"],
    ["Tree.exists(fork(leaf(-1), leaf(2)), (n) => n < 0)", "true"],
  ],
  laws: `Laws.foldable(Tree, ${trees})`,
};

export const traverse: Exercise = {
  id: "traverse",
  title: "Traverse a tree",
  task: "`f` makes a step, such as an Option or a Result, out of each value. `G` is the Applicative of those steps. Finish `traverse`: it runs the steps from left to right, and gives one step that holds a tree of the same shape.",
  hint: "`G.lift2(first, second, f)` runs two steps in order and joins their results with `f`. Here `fork` joins them.",
  program: `${tree}
export const Tree: Specs.Traversable<TreeF> =
  Make.Traversable.viaTraverse<TreeF>({
    traverse: (G) => (tree, f) => {
      if ("value" in tree) return G.map(f(tree.value), leaf);
      const left = Tree.traverse(G)(tree.left, f);
___
    },
  });
`,
  wrongAnswer: `      return left;`,
  rightAnswer: `      const right = Tree.traverse(G)(tree.right, f);
      return G.lift2(left, right, fork);`,
  examples: [
    [
      "Tree.traverse(Option.Applicative)(fork(leaf(1), leaf(2)), (n) => Option.some(n * 10))",
      "Option.some(fork(leaf(10), leaf(20)))",
    ],
    [
      "Tree.traverse(Option.Applicative)(fork(leaf(1), leaf(-2)), (n) => n > 0 ? Option.some(n) : Option.none)",
      "Option.none",
    ],
    [
      'Tree.traverse(Result.Applicative)(fork(leaf("a"), leaf("b")), (s) => Result.error(s))',
      'Result.error("a")',
    ],
  ],
  laws: `Laws.traversable(Tree, ${trees})`,
};
