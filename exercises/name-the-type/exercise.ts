/**
 * # A type that does not wait
 *
 * `PairF` should mean "a Pair of something". But `Kind<PairF, string>` is
 * no pair of strings, so the compiler rejects `names`. Mend `PairF`.
 */
import type { HKT, Kind } from "preface";

type Pair<A> = [first: A, second: A];

export interface PairF extends HKT {
  readonly type: Pair<number>;
}

export const names: Kind<PairF, string> = ["Ada", "Bo"];
