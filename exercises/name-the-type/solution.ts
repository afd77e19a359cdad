import type { HKT, Kind } from "preface";

type Pair<A> = [first: A, second: A];

export interface PairF extends HKT {
  readonly type: Pair<this["A"]>;
}

export const names: Kind<PairF, string> = ["Ada", "Bo"];
