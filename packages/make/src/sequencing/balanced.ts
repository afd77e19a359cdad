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

interface Fork {
  readonly left: unknown;
  readonly right: unknown;
}

/** Joins two values, or two trees of them. It takes less memory than an array of two. */
export function fork(left: unknown, right: unknown): Fork {
  return { left, right };
}

/** Reads back `size` values that `combineBalanced` nested with `fork`. The size tells a fork from a value. */
export function leavesOf(tree: unknown, size: number): unknown[] {
  const leaves = new Array<unknown>(size);
  const read = (node: unknown, from: number, to: number): void => {
    if (to - from === 1) leaves[from] = node;
    else {
      const middle = (from + to) >>> 1;
      read((node as Fork).left, from, middle);
      read((node as Fork).right, middle, to);
    }
  };
  read(tree, 0, size);
  return leaves;
}
