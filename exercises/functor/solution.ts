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

function map<A, B>(tree: Tree<A>, f: (a: A) => B): Tree<B> {
  if ("value" in tree) return leaf(f(tree.value));
  return fork(map(tree.left, f), map(tree.right, f));
}

export const Tree = Make.Functor.viaMap<TreeF>({ map });
