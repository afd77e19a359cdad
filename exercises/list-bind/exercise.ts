/**
 * # Write bind for a list
 *
 * A list can stand for a choice among its items. Write `bind`, which tries
 * `f` on every item and gives all the results in one flat list. So far it
 * tries only the first.
 */
import { type HKT, Make } from "preface";

type Many<A> = readonly A[];
interface ManyF extends HKT {
  readonly type: Many<this["A"]>;
}

export const Many = Make.Monad.viaPureAndBind<ManyF>({
  pure: (a) => [a],
  bind: (items, f) => (items.length > 0 ? f(items[0]) : []),
});
