/**
 * # Write bind for Option
 *
 * `Maybe` is a home-made Option: a value that may be missing. Write
 * `bind`. It passes the value, if there is one, to the next step `f`.
 */
import { type HKT, Make } from "preface";

type Maybe<A> = { found: true; value: A } | { found: false };
interface MaybeF extends HKT {
  readonly type: Maybe<this["A"]>;
}

export const just = <A>(value: A): Maybe<A> => ({ found: true, value });
export const nothing: Maybe<never> = { found: false };

export const Maybe = Make.Monad.viaPureAndBind<MaybeF>({
  pure: (a) => just(a),
  bind: (m, f) => nothing,
});
