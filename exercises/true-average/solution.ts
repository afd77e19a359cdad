import { List, Monoids } from "preface";

const Tally = Monoids.struct({ sum: Monoids.sum, count: Monoids.sum });

export function average(ratings: number[]): number {
  const { sum, count } = List.foldMap(ratings, Tally, (n) => ({
    sum: n,
    count: 1,
  }));
  return count === 0 ? 0 : sum / count;
}
