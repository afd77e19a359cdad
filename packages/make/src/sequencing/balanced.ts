/**
 * Combines a non-empty list pair by pair, in order. A balanced tree keeps the depth of closure-based values at
 * log n, and the cost at n log n where `combine` copies.
 */
export function combineBalanced<A>(items: readonly A[], combine: (a: A, b: A) => A): A {
  const span = (from: number, to: number): A => {
    const middle = (from + to) >>> 1;
    return to - from === 1 ? items[from] : combine(span(from, middle), span(middle, to));
  };
  return span(0, items.length);
}
