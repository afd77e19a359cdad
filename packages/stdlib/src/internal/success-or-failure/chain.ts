import { aFunction, anything, demand, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import { aTurn } from "@preface/make/internal/sequencing";
import type { AnyKind, Either, ErrorOf, HKT, Kind } from "@preface/specs";
import { type Outcome, passes, unchanged } from "./outcome.js";

/** The errors of what a `tap` callback gives. A plain value has none. */
export type ErrorOfTap<F extends HKT, M> = M extends AnyKind<F> ? ErrorOf<F, M> : never;

export type Tap<F extends HKT> = TwoForms<
  <A, M, E = never>(m: Kind<F, A, E>, f: (a: A) => M) => Kind<F, A, E | ErrorOfTap<F, M>>,
  <A, M>(f: (a: A) => M) => <E = never>(m: Kind<F, A, E>) => Kind<F, A, E | ErrorOfTap<F, M>>
>;

export function tapOf<F extends HKT>({ name, check, succeeded, valueIn }: Outcome<F>): Tap<F> {
  return twoForms(`${name}.tap`, { m: check, f: aFunction }, (m, f) => {
    if (!succeeded(m)) return m;
    const next = f(valueIn(m));
    return check.accepts(next) && !succeeded(unchanged(next)) ? unchanged(next) : m;
  });
}

export type Join<F extends HKT> = <A, E = never, E2 = never>(
  mm: Kind<F, Kind<F, A, E2>, E>,
) => Kind<F, A, E | E2>;

export function joinOf<F extends HKT>({ name, check, succeeded, valueIn }: Outcome<F>): Join<F> {
  return (mm) => {
    demand(`${name}.join(mm)`, "mm", check, mm);
    if (!succeeded(mm)) return unchanged(mm);
    demand(`${name}.join(mm)`, "the inner value", check, valueIn(mm));
    return valueIn(mm);
  };
}

export type Lift2<F extends HKT> = TwoForms<
  <A, B, C, E = never, E2 = never>(
    fa: Kind<F, A, E>,
    fb: Kind<F, B, E2>,
    f: (a: A, b: B) => C,
  ) => Kind<F, C, E | E2>,
  <A, B, C, E2 = never>(
    fb: Kind<F, B, E2>,
    f: (a: A, b: B) => C,
  ) => <E = never>(fa: Kind<F, A, E>) => Kind<F, C, E | E2>
>;

export function lift2Of<F extends HKT>({ name, check, succeeded, valueIn, pure }: Outcome<F>): Lift2<F> {
  return twoForms(`${name}.lift2`, { fa: check, fb: check, f: aFunction }, (fa, fb, f) => {
    if (!succeeded(fa)) return unchanged(fa);
    return succeeded(fb) ? pure(f(valueIn(fa), valueIn(fb))) : unchanged(fb);
  });
}

export type Apply<F extends HKT> = TwoForms<
  <A, B, E = never, E2 = never>(ff: Kind<F, (a: A) => B, E>, fa: Kind<F, A, E2>) => Kind<F, B, E | E2>,
  <A, E2 = never>(fa: Kind<F, A, E2>) => <B, E = never>(ff: Kind<F, (a: A) => B, E>) => Kind<F, B, E | E2>
>;

export function applyOf<F extends HKT>({ name, check }: Outcome<F>, lift2: Lift2<F>): Apply<F> {
  return twoForms(`${name}.apply`, { ff: check, fa: check }, (ff, fa) =>
    lift2(ff, fa, (f, a) => {
      demand(`${name}.apply(ff, fa)`, "the value inside ff", aFunction, f);
      return f(a);
    }),
  );
}

export type TailRec<F extends HKT> = TwoForms<
  <S, A, E = never>(seed: S, f: (seed: S) => Kind<F, Either<NoInfer<S>, A>, E>) => Kind<F, A, E>,
  <S, A, E = never>(f: (seed: S) => Kind<F, Either<NoInfer<S>, A>, E>) => (seed: S) => Kind<F, A, E>
>;

export function tailRecOf<F extends HKT>(outcome: Outcome<F>): TailRec<F> {
  const where = `${outcome.name}.tailRec`;
  return twoForms(where, { seed: anything, f: aFunction }, (seed, f) => {
    for (let turn = f(seed); ; ) {
      if (!passes(outcome, where, "what f gives", turn)) return unchanged(turn);
      const next = outcome.valueIn(turn);
      if (next?._tag !== "Left") {
        demand(where, "the value of each turn", aTurn, next);
        return outcome.pure(next.right);
      }
      turn = f(next.left);
    }
  });
}
