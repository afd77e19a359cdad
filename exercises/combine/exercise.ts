/**
 * # Combine two spans
 *
 * A span runs from `low` to `high`. Write `combine`, which gives the
 * smallest span that covers both. The builder derives the rest, such as
 * `reduceNonEmpty` for a whole list.
 */
import { Make } from "preface";

type Span = { low: number; high: number };

export const Span = Make.Semigroup.viaCombine<Span>({
  combine: (a, b) => a,
});
