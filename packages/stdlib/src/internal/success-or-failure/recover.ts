import { aFunction, aString, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import { catchTag, mapError } from "@preface/make/internal/recovery";
import { keepingCause } from "@preface/make/internal/values";
import type { AnyKind, ErrorOf, HKT, Kind, MonadError, ValueOf } from "@preface/specs";
import type { Literal } from "@preface/specs/internal";
import { type Outcome, passes, unchanged } from "./outcome.js";

export type MapError<F extends HKT> = TwoForms<
  <A, E, const E2 extends Literal>(m: Kind<F, A, E>, f: (error: E) => E2) => Kind<F, A, E2>,
  <E, const E2 extends Literal>(f: (error: E) => E2) => <A>(m: Kind<F, A, E>) => Kind<F, A, E2>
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
  <E>(f: (error: E) => unknown) => <A, E2>(m: Kind<F, A, E2> & Kind<F, unknown, E>) => Kind<F, A, E2>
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
    <E, B = never, E2 = never>(f: (error: E) => Kind<F, B, E2>): <A>(m: Kind<F, A, E>) => Kind<F, A | B, E2>;
    <A, E, M extends AnyKind<F>>(
      m: Kind<F, A, E>,
      f: (error: E) => M,
    ): Kind<F, A | ValueOf<F, M>, ErrorOf<F, M>>;
    <E, M extends AnyKind<F>>(
      f: (error: E) => M,
    ): <A>(m: Kind<F, A, E>) => Kind<F, A | ValueOf<F, M>, ErrorOf<F, M>>;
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
  <E, Tag extends TagOf<E>, M extends AnyKind<F>>(
    tag: Tag,
    f: (error: NoInfer<Extract<E, Tagged<Tag>>>) => M,
  ) => <A>(m: Kind<F, A, E>) => Kind<F, A | ValueOf<F, M>, Exclude<E, Tagged<Tag>> | ErrorOf<F, M>>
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
  <A, B extends A, const E2 extends Literal>(
    f: (a: A) => a is B,
    onFalse: (a: A) => E2,
  ): <E>(m: Kind<F, A, E>) => Kind<F, B, E | E2>;
} & TwoForms<
  <A, E, const E2 extends Literal>(
    m: Kind<F, A, E>,
    f: (a: A) => boolean,
    onFalse: (a: A) => E2,
  ) => Kind<F, A, E | E2>,
  <A, const E2 extends Literal>(
    f: (a: A) => boolean,
    onFalse: (a: A) => E2,
  ) => <B extends A, E>(m: Kind<F, B, E> & Kind<F, A, unknown>) => Kind<F, B, E | E2>
>;

export function filterOf<F extends HKT>({ name, check, succeeded, valueIn, fail }: Outcome<F>): Filter<F> {
  return twoForms(`${name}.filter`, { m: check, f: aFunction, onFalse: aFunction }, (m, f, onFalse) =>
    !succeeded(m) || f(valueIn(m)) ? m : fail(onFalse(valueIn(m))),
  );
}
