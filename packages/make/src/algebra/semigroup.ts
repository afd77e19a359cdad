import type { Pair, Semigroup } from "@preface/specs";
import { aList, aNonEmptyList } from "../mechanism/checks.js";
import type { DefinitionOf } from "../mechanism/definition.js";
import { combineBalanced } from "../sequencing/balanced.js";

export function operation<A>(M: Semigroup.Core<A>): Semigroup.Operation<A> {
  // Doubling needs only log n calls of `combine`.
  const repeat = (a: A, n: number): A => {
    if (n === 1) return a;
    const half = repeat(a, Math.floor(n / 2));
    const even = M.combine(half, half);
    return n % 2 === 0 ? even : M.combine(even, a);
  };
  return {
    timesNonEmpty: (a, n) => (n >= 1 ? { _tag: "Some", value: repeat(a, n) } : { _tag: "None" }),
    reduceNonEmpty: (items) => combineBalanced(items, (a, b) => M.combine(a, b)),
  };
}

export function infix<A>(M: Semigroup.Core<A>): Semigroup.Infix<A> {
  return { "<>": M.combine, "<|>": M.combine };
}

/** The `combine` of a product. */
export function sideBySide<A, B>(
  first: Semigroup.Core<A>,
  second: Semigroup.Core<B>,
): Semigroup.Core<Pair<A, B>>["combine"] {
  return (a, b) => [first.combine(a[0], b[0]), second.combine(a[1], b[1])];
}

export const definition: DefinitionOf<Semigroup<unknown>> = {
  name: "Semigroup",
  parents: [],
  cores: { viaCombine: ["combine"] },
  derive: { Operation: operation, Infix: infix },
  checks: { nonEmpty: aNonEmptyList, items: aList },
  Core: { combine: ["a", "b"] },
  Operation: { timesNonEmpty: ["a", "n"], reduceNonEmpty: ["nonEmpty"] },
  Infix: { "<>": ["a", "b"], "<|>": ["a", "b"] },
};
