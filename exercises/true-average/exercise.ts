/**
 * # An average that can be merged
 *
 * Averages cannot be combined, but sums and counts can. Finish `average`
 * with `List.foldMap` and the `Tally` monoid. The average of no ratings is
 * 0.
 */
import { List, Monoids } from "preface";

const Tally = Monoids.struct({ sum: Monoids.sum, count: Monoids.sum });

export function average(ratings: number[]): number {
  const { sum, count } = Tally.neutral;
  return count === 0 ? 0 : sum / count;
}
