import { aFunction, aString, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import { catchTag, mapError } from "@preface/make/internal/recovery";
import { keepingCause } from "@preface/make/internal/values";
import type { AnyKind, ErrorOf, HKT, Kind, MonadError, ValueOf } from "@preface/specs";
import type { Input, Literal, OnwardPlain, Piped, Uncaught } from "@preface/specs/internal";
import { type Outcome, passes, unchanged } from "./outcome.js";

export type MapError<F extends HKT> = TwoForms<
  <A, E, const E2 extends Literal>(m: Kind<F, A, E>, f: (error: E) => E2) => Kind<F, A, E2>,
  <const E, const E2 extends Literal>(
    f: (error: E) => E2,
  ) => Piped<{ step<A>(m: Kind<F, A, E>): Kind<F, A, E2> }>
>;

/** The core that the rules of MonadError ask for. `where` is the function that a wrong step is blamed on. */
function failing<F extends HKT>(outcome: Outcome<F>, where: string): MonadError.Failing<F> {
  const orElse = (m: Kind<F, unknown, unknown>, f: (error: unknown) => AnyKind<F>): unknown => {
    if (outcome.succeeded(m)) return m;
    const error = outcome.errorIn(m);
    const next = f(error);
    keepingCause(error, () => passes(outcome, where, "what f gives", next));
    return next;
  };
  return unchanged({ error: outcome.fail, orElse });
}

export function mapErrorOf<F extends HKT>(outcome: Outcome<F>): MapError<F> {
  const where = `${outcome.name}.mapError`;
  const M = failing(outcome, where);
  return twoForms(where, { m: outcome.check, f: aFunction }, (m, f) =>
    unchanged(mapError(M, unchanged(m), unchanged(f))),
  );
}

export type TapError<F extends HKT> = TwoForms<
  <A, E>(m: Kind<F, A, E>, f: (error: E) => unknown) => Kind<F, A, E>,
  <const E, const Seen = never>(
    f: (error: E) => unknown,
  ) => Piped<{ step<A, E2>(m: Input<F, A, E2, Seen> & Kind<F, unknown, E>): Kind<F, A, E2 | Seen> }>
>;

export function tapErrorOf<F extends HKT>({ name, check, succeeded, errorIn }: Outcome<F>): TapError<F> {
  return twoForms(`${name}.tapError`, { m: check, f: aFunction }, (m, f) => {
    if (!succeeded(m)) f(errorIn(m));
    return m;
  });
}

export type OrElse<F extends HKT> = TwoForms<
  <A, E, B = never, E2 = never>(m: Kind<F, A, E>, f: (error: E) => Kind<F, B, E2>) => Kind<F, A | B, E2>,
  {
    <const E, B = never, E2 = never>(
      f: (error: E) => Kind<F, B, E2>,
    ): Piped<{ step<A>(m: Kind<F, A, E>): Kind<F, A | B, E2> }>;
    <A, E, M extends AnyKind<F>>(
      m: Kind<F, A, E>,
      f: (error: E) => M,
    ): Kind<F, A | ValueOf<F, M>, ErrorOf<F, M>>;
    <const E, M extends AnyKind<F>>(
      f: (error: E) => M,
    ): Piped<{ step<A>(m: Kind<F, A, E>): Kind<F, A | ValueOf<F, M>, ErrorOf<F, M>> }>;
  }
>;

export function orElseOf<F extends HKT>(outcome: Outcome<F>): OrElse<F> {
  const where = `${outcome.name}.orElse`;
  return twoForms(where, { m: outcome.check, f: aFunction }, failing(outcome, where).orElse);
}

type TagOf<E> = MonadError.TagOf<E>;
type Tagged<Tag> = { readonly _tag: Tag };

export type CatchTag<F extends HKT> = TwoForms<
  <A, E, Tag extends TagOf<E>, M extends AnyKind<F>>(
    m: Kind<F, A, E>,
    tag: Tag,
    f: (error: Extract<E, Tagged<Tag>>) => M,
  ) => Kind<F, A | ValueOf<F, M>, Exclude<E, Tagged<Tag>> | ErrorOf<F, M>>,
  <const E, Tag extends TagOf<E>, M extends AnyKind<F>, Nil extends never = never>(
    tag: Tag,
    f: (error: NoInfer<Extract<E, Tagged<Tag>>>) => M,
  ) => Piped<{ step<A>(m: Kind<F, A, E>): Kind<F, A | ValueOf<F, M>, Uncaught<E, Tag, Nil> | ErrorOf<F, M>> }>
>;

export function catchTagOf<F extends HKT>(outcome: Outcome<F>): CatchTag<F> {
  const where = `${outcome.name}.catchTag`;
  const M = failing(outcome, where);
  return twoForms(
    where,
    { m: outcome.check, tag: aString, f: aFunction },
    (m: Kind<F, unknown, unknown>, tag: string, f: unknown) => unchanged(catchTag(M, m, tag, unchanged(f))),
  );
}

export type Filter<F extends HKT> = {
  <A, B extends A, E, const E2 extends Literal>(
    m: Kind<F, A, E>,
    f: (a: A) => a is B,
    onFalse: (a: A) => E2,
  ): Kind<F, B, E | E2>;
  <const A, B extends A, const E2 extends Literal, const Seen = never>(
    f: (a: A) => a is B,
    onFalse: (a: A) => E2,
  ): OnwardPlain<F, A, B, Seen, E2>;
} & TwoForms<
  <A, E, const E2 extends Literal>(
    m: Kind<F, A, E>,
    f: (a: A) => boolean,
    onFalse: (a: A) => E2,
  ) => Kind<F, A, E | E2>,
  <const A, const E2 extends Literal, const Seen = never>(
    f: (a: A) => boolean,
    onFalse: (a: A) => E2,
  ) => Piped<{
    step<B extends A, E>(m: Input<F, B, E, Seen> & Kind<F, A, unknown>): Kind<F, B, E | Seen | E2>;
  }>
>;

export function filterOf<F extends HKT>({ name, check, succeeded, valueIn, fail }: Outcome<F>): Filter<F> {
  return twoForms(`${name}.filter`, { m: check, f: aFunction, onFalse: aFunction }, (m, f, onFalse) =>
    !succeeded(m) || f(valueIn(m)) ? m : fail(onFalse(valueIn(m))),
  );
}
