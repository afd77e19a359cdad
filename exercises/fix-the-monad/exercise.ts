/**
 * # Fix the monad
 *
 * This monad passes all its examples, and it has a bug. Press Run, read
 * the law that breaks and the inputs that break it, and mend the code.
 */
import { type HKT, Make } from "preface";

type Maybe<A> = { found: true; value: A } | { found: false };
interface MaybeF extends HKT {
  readonly type: Maybe<this["A"]>;
}

export const just = <A>(value: A): Maybe<A> => ({ found: true, value });
export const nothing: Maybe<never> = { found: false };

export const Maybe = Make.Monad.viaPureAndBind<MaybeF>({
  pure: (a) => (a === null || a === undefined ? nothing : just(a)),
  bind: (m, f) => (m.found ? f(m.value) : nothing),
});
