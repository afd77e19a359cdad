import { type HKT, Make } from "preface";

type Many<A> = readonly A[];
interface ManyF extends HKT {
  readonly type: Many<this["A"]>;
}

export const Many = Make.Monad.viaPureAndBind<ManyF>({
  pure: (a) => [a],
  bind: (items, f) => items.flatMap((item) => f(item)),
});
