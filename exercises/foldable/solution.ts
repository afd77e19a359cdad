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
  const soFar = foldRight(tree.right, initial, f);
  return foldRight(tree.left, soFar, f);
}

export const Tree = Make.Foldable.viaFoldRight<TreeF>({ foldRight });
