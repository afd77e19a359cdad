import { aFunction, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { AnyKind, ErrorOf, HKT, Kind, Result, Validation, ValueOf } from "@preface/specs";
import { type Outcome, passes, unchanged } from "../success-or-failure/outcome.js";
import { casesFor } from "../success-or-failure/to.js";
import type { ValidationF } from "./cases.js";

export type MapValue<F extends HKT> = TwoForms<
  <A, B, E = never>(m: Kind<F, A, E>, f: (a: A) => B) => Kind<F, B, E>,
  <A, B>(f: (a: A) => B) => <E = never>(m: Kind<F, A, E>) => Kind<F, B, E>
>;

export function mapOf<F extends HKT>({ name, check, succeeded, valueIn, pure }: Outcome<F>): MapValue<F> {
  return twoForms(`${name}.map`, { m: check, f: aFunction }, (m, f) =>
    succeeded(m) ? pure(f(valueIn(m))) : unchanged(m),
  );
}

export type BindValue<F extends HKT> = TwoForms<
  <A, B = never, E = never, E2 = never>(m: Kind<F, A, E>, f: (a: A) => Kind<F, B, E2>) => Kind<F, B, E | E2>,
  {
    <A, B = never, E2 = never>(
      f: (a: A) => Kind<F, B, E2>,
    ): <E = never>(m: Kind<F, A, E>) => Kind<F, B, E | E2>;
    <A, M extends AnyKind<F>, E = never>(
      m: Kind<F, A, E>,
      f: (a: A) => M,
    ): Kind<F, ValueOf<F, M>, E | ErrorOf<F, M>>;
    <A, M extends AnyKind<F>>(
      f: (a: A) => M,
    ): <E = never>(m: Kind<F, A, E>) => Kind<F, ValueOf<F, M>, E | ErrorOf<F, M>>;
  }
>;

export function bindOf<F extends HKT>(outcome: Outcome<F>): BindValue<F> {
  const where = `${outcome.name}.bind`;
  return twoForms(where, { m: outcome.check, f: aFunction }, (m, f) => {
    if (!outcome.succeeded(m)) return unchanged(m);
    const next = f(outcome.valueIn(m));
    passes(outcome, where, "what f gives", next);
    return next;
  });
}

/** What `match` takes. */
export interface Cases<A, Errors, B, C> {
  readonly Valid: (a: A) => B;
  readonly Invalid: (errors: Errors) => C;
}

export type Match = TwoForms<
  <A, E, B, C>(m: Validation<A, E>, cases: Cases<A, E, B, C>) => B | C,
  <A, E, B, C>(cases: Cases<A, E, B, C>) => (m: Validation<A, E>) => B | C
>;

export function matchOf({ name, check }: Outcome<ValidationF>): Match {
  return twoForms(`${name}.match`, { m: check, cases: casesFor("Valid", "Invalid") }, (m, cases) =>
    m._tag === "Valid" ? cases.Valid(m.value) : cases.Invalid(m.errors),
  );
}

export type GetOrElse = TwoForms<
  <A, B, E = never>(m: Validation<A, E>, f: (errors: E) => B) => A | B,
  <B, E = unknown>(f: (errors: E) => B) => <A>(m: Validation<A, E>) => A | B
>;

export function getOrElseOf({ name, check }: Outcome<ValidationF>): GetOrElse {
  return twoForms(`${name}.getOrElse`, { m: check, f: aFunction }, (m, f) =>
    m._tag === "Valid" ? m.value : f(m.errors),
  );
}

export type ToResult = <A, E = never>(m: Validation<A, E>) => Result<A, E>;

export function toResultOf(outcome: Outcome<ValidationF>): ToResult {
  return (m) =>
    passes(outcome, `${outcome.name}.toResult`, "its argument", m)
      ? { _tag: "Ok", value: outcome.valueIn(m) }
      : { _tag: "Error", error: outcome.errorIn(m) };
}
