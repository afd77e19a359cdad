/**
 * # Fold a tree
 *
 * Finish `foldRight`. It starts with `initial` at the last leaf, and works
 * back to the first. At each leaf it calls `f(value, soFar)`. From it come
 * `toList`, `length` and `exists`.
 */
import { type HKT, Make } from "preface";

type Tree<A> = { value: A } | { left: Tree<A>; right: Tree<A> };
interface TreeF extends HKT {
  readonly type: Tree<this["A"]>;
}

export const leaf = <A>(value: A): Tree<A> => ({ value });
export const fork = <A>(left: Tree<A>, right: Tree<A>): Tree<A> => ({
  left,
  right,
});

function foldRight<A, B>(
  tree: Tree<A>,
  initial: B,
  f: (value: A, soFar: B) => B,
): B {
  if ("value" in tree) return f(tree.value, initial);
  return initial;
}

export const Tree = Make.Foldable.viaFoldRight<TreeF>({ foldRight });
