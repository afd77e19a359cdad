/**
 * # Traverse a tree
 *
 * `f` makes a step, such as an Option, of each value. `F` is the
 * applicative of those steps. Finish `traverse`: it merges the steps from
 * left to right, into one step that holds a tree of the same shape.
 */
import { type HKT, Make, type Specs } from "preface";

type Tree<A> = { value: A } | { left: Tree<A>; right: Tree<A> };
interface TreeF extends HKT {
  readonly type: Tree<this["A"]>;
}

export const leaf = <A>(value: A): Tree<A> => ({ value });
export const fork = <A>(left: Tree<A>, right: Tree<A>): Tree<A> => ({
  left,
  right,
});

export const Tree: Specs.Traversable<TreeF> =
  Make.Traversable.viaTraverse<TreeF>({
    traverse: (F) => (tree, f) => {
      if ("value" in tree) return F.map(f(tree.value), leaf);
      const left = Tree.traverse(F)(tree.left, f);
      return left;
    },
  });
