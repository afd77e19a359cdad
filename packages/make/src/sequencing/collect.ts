import type { Foldable, HKT, Kind } from "@preface/specs";

/** A container's values, by way of its `foldRight`. */
export function listFromFoldRight<F extends HKT, A, E, R>(M: Foldable.Core<F>, fa: Kind<F, A, E, R>): A[] {
  const lastFirst = M.foldRight(fa, [], (a, seen: A[]) => {
    seen.push(a);
    return seen;
  });
  return lastFirst.reverse();
}

type Tree<A> = undefined | { readonly value: A } | { readonly left: Tree<A>; readonly right: Tree<A> };

/** A container's values, by way of its `foldMapWith`. Joining trees takes constant time, and arrays would not. */
export function listFromFoldMap<F extends HKT, A, E, R>(M: Foldable.Core<F>, fa: Kind<F, A, E, R>): A[] {
  const values: A[] = [];
  const pending = [
    M.foldMapWith<A, Tree<A>, E, R>(
      fa,
      undefined,
      (left, right) => ({ left, right }),
      (value) => ({ value }),
    ),
  ];
  while (pending.length > 0) {
    const tree = pending.pop();
    if (tree && "value" in tree) values.push(tree.value);
    else if (tree) pending.push(tree.right, tree.left);
  }
  return values;
}
