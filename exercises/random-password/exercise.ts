/**
 * # A password with no seed in sight
 *
 * Finish `password`. Roll `die` once for the length. Then draw that many
 * `letter`s, and join them into one string.
 */
import { type HKT, Make } from "preface";

type Random<A> = (seed: number) => [value: A, seed: number];
interface RandomF extends HKT {
  readonly type: Random<this["A"]>;
}

const Random = Make.Monad.viaPureAndBind<RandomF>({
  pure: (a) => (seed) => [a, seed],
  bind: (m, f) => (seed) => {
    const [a, next] = m(seed);
    return f(a)(next);
  },
});

const die: Random<number> = (seed) => {
  const next = (seed * 48271) % 2147483647;
  return [1 + (next % 6), next];
};
const letter = Random.map(die, (n) => "abcdef"[n - 1]);

export const password = Random.gen(function* ($) {
  return yield* $(letter);
});
