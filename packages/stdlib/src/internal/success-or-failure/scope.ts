import { aFunction, aString, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import { withField } from "@preface/make/internal/derivations";
import type { Applicative, Bind, Functor, HKT } from "@preface/specs";
import { contentOf, type Outcome, passes, unchanged } from "./outcome.js";

export type EmptyScope<F extends HKT> = Applicative.Syntax<F>["Do"];

/** Every `pipe` starts from this one value, so it is frozen. */
export function emptyScopeOf<F extends HKT>({ pure }: Outcome<F>): EmptyScope<F> {
  const start = pure(Object.freeze({}));
  Object.freeze(start);
  return start;
}

export type MapAs<F extends HKT> = TwoForms<Functor.Syntax<F>["mapAs"], Functor.DataLast<F>["mapAs"]>;

export function mapAsOf<F extends HKT>(outcome: Outcome<F>): MapAs<F> {
  const { name, check, succeeded, pure } = outcome;
  return twoForms(`${name}.mapAs`, { m: check, name: aString, f: aFunction }, (m, field, f) => {
    if (!succeeded(m)) return unchanged(m);
    const scope = contentOf(outcome, m);
    return pure(withField(scope, field, f(scope)));
  });
}

export type BindAs<F extends HKT> = TwoForms<
  Bind.Syntax<F>["bindAs"],
  Bind.DataLast<F>["bindAs"] & Bind.Fallback<F>["bindAs"]
>;

export function bindAsOf<F extends HKT>(outcome: Outcome<F>): BindAs<F> {
  const { check, succeeded, pure } = outcome;
  const where = `${outcome.name}.bindAs`;
  return twoForms(where, { m: check, name: aString, f: aFunction }, (m, field, f) => {
    if (!succeeded(m)) return unchanged(m);
    const scope = contentOf(outcome, m);
    const next = f(scope);
    if (!passes(outcome, where, "what f gives", next)) return unchanged(next);
    return pure(withField(scope, field, contentOf(outcome, next)));
  });
}
