import * as Make from "@preface/make";
import { demand } from "@preface/make/internal/arguments";
import { route } from "@preface/make/internal/values";
import type { Alt, Applicative, Either, Functor, HKT, Kind, Selective } from "@preface/specs";
import { type Outcome, passes, unchanged } from "../success-or-failure/outcome.js";
import { type Accumulating, bothFailures } from "./accumulate.js";

/** Independent checks accumulate as `core` does. A branch that is not taken is not looked at. */
export function selectiveOf<F extends HKT>(
  outcome: Outcome<F>,
  core: Applicative.WithPureAndLift2<F>,
): Selective<F> {
  const where = `${outcome.name}.Selective.select`;
  const applicative = Make.Applicative.viaPureAndLift2<F>(core);
  return Make.Selective.overApplicativeViaSelect<F>(applicative, {
    select: <A, B, E, R>(fe: Kind<F, Either<A, B>, E, R>, ff: Kind<F, (a: A) => B, E, R>) => {
      demand(where, "ff", outcome.check, ff);
      if (!passes(outcome, where, "fe", fe)) return unchanged(fe);
      const either = outcome.valueIn<Either<A, B>, E>(unchanged(fe));
      return route(where, either, (a) => applicative.Core.map(ff, (f) => f(a)), outcome.pure<B>);
    },
  });
}

/** The first Valid wins. If there is none, the errors of both sides are kept. */
export function altOf<F extends HKT>(outcome: Accumulating<F>, map: Functor.Core<F>["map"]): Alt<F> {
  const where = `${outcome.name}.Alt.combine`;
  return Make.Alt.viaMapAndCombine<F>({
    map,
    combine: (fa, fb) => {
      demand(where, "fb", outcome.check, fb);
      if (passes(outcome, where, "fa", fa)) return fa;
      return outcome.succeeded(fb) ? fb : bothFailures(outcome, fa, fb);
    },
  });
}
