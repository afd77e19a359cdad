/**
 * Combines a non-empty list pair by pair, in order. A balanced tree keeps the depth of closure-based values at
 * log n, and the cost at n log n where `combine` copies.
 */
export function combineBalanced<A>(items: readonly A[], combine: (a: A, b: A) => A): A {
  const span = (from: number, to: number): A => {
    if (to - from === 1) return items[from];
    const middle = (from + to) >>> 1;
    return combine(span(from, middle), span(middle, to));
  };
  return span(0, items.length);
}

/** Reads back `size` values that `combineBalanced` nested into pairs. The size tells a pair from a value. */
export function leavesOf(tree: unknown, size: number, leaves: unknown[] = []): unknown[] {
  if (size === 1) leaves.push(tree);
  else {
    const pair = tree as readonly [unknown, unknown];
    leavesOf(pair[0], size >>> 1, leaves);
    leavesOf(pair[1], size - (size >>> 1), leaves);
  }
  return leaves;
}
