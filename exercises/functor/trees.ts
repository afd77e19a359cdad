import * as fc from "fast-check";

type Tree<A> = { value: A } | { left: Tree<A>; right: Tree<A> };

/** Trees of up to four leaves, for the laws of the tree exercises. */
export function trees<A>(value: fc.Arbitrary<A>): fc.Arbitrary<Tree<A>> {
  const leaf = value.map((a) => ({ value: a }));
  const grow = (side: fc.Arbitrary<Tree<A>>) =>
    fc.oneof(
      leaf,
      fc.tuple(side, side).map(([left, right]) => ({ left, right })),
    );
  return grow(grow(leaf));
}
