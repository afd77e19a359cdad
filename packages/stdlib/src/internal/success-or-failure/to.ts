import { aFunction, type Check, demand } from "@preface/make/internal/arguments";
import { isInstance } from "@preface/make/internal/values";
import type { AnyKind, HKT, Kind } from "@preface/specs";
import { type Show, showContents } from "../show.js";
import { type Equals, sameContents } from "../structural-equality/equals.js";
import { type Outcome, unchanged } from "./outcome.js";

/** A record with a function for each of the two tags, as `match` takes. */
export function casesFor(success: string, failure: string): Check {
  return {
    expected: `an object with the functions ${success} and ${failure}`,
    accepts: (cases) =>
      typeof Object(cases)[success] === "function" && typeof Object(cases)[failure] === "function",
  };
}

export type GetOrThrow<F extends HKT> = <A, E>(m: Kind<F, A, E>) => A;

export function getOrThrowOf<F extends HKT>({
  name,
  check,
  succeeded,
  valueIn,
  errorIn,
}: Outcome<F>): GetOrThrow<F> {
  return (m) => {
    if (succeeded(m)) return valueIn(m);
    demand(`${name}.getOrThrow`, "its argument", check, m);
    const cause = errorIn(m);
    throw isInstance(cause, Error)
      ? cause
      : new Error(`${name}.getOrThrow: got ${showContents(m)}`, { cause });
  };
}

export type GetOr<F extends HKT, Empty> = <A, E>(m: Kind<F, A, E>) => A | Empty;

/** `toNullable` or `toUndefined`, by what stands for a failure. */
export function getOrOf<F extends HKT, Empty extends null | undefined>(
  outcome: Outcome<F>,
  empty: Empty,
): GetOr<F, Empty> {
  const where = `${outcome.name}.${empty === null ? "toNullable" : "toUndefined"}`;
  return (m) => {
    demand(where, "its argument", outcome.check, m);
    return outcome.succeeded(m) ? outcome.valueIn(m) : empty;
  };
}

export type EqualsOf<F extends HKT> = <A, E>(
  a: Kind<F, A, E>,
  b: Kind<F, A, E>,
  onValue?: Equals<A>,
  onError?: Equals<E>,
) => boolean;

export function equalsOf<F extends HKT>({
  name,
  check,
  succeeded,
  valueIn,
  errorIn,
}: Outcome<F>): EqualsOf<F> {
  const where = `${name}.equals`;
  return (a, b, onValue = sameContents, onError = sameContents) => {
    for (const m of [a, b]) demand(where, "each side", check, m);
    for (const f of [onValue, onError]) demand(where, "a comparison", aFunction, f);
    if (succeeded(a) !== succeeded(b)) return false;
    return succeeded(a) ? onValue(valueIn(a), valueIn(b)) : onError(errorIn(a), errorIn(b));
  };
}

export type ShowOf<F extends HKT> = {
  <A, E>(onValue: Show<A>, onError?: Show<E>): (m: Kind<F, A, E>) => string;
  <A, E>(m: Kind<F, A, E>, onValue?: Show<A>, onError?: Show<E>): string;
};

export function showOf<F extends HKT>({ name, check, succeeded, valueIn, errorIn }: Outcome<F>): ShowOf<F> {
  const show = (
    m: AnyKind<F>,
    onValue: Show<unknown> = showContents,
    onError: Show<unknown> = showContents,
  ): string => {
    demand(`${name}.show`, "its first argument", check, m);
    for (const f of [onValue, onError]) demand(`${name}.show`, "a printer", aFunction, f);
    const tag: string = Object(m)._tag;
    const known: Kind<F, unknown> = unchanged(m);
    return tag === "None"
      ? tag
      : `${tag}(${succeeded(m) ? onValue(valueIn(known)) : onError(errorIn(known))})`;
  };
  return unchanged((first: AnyKind<F>, second?: Show<unknown>, third?: Show<unknown>) =>
    typeof first === "function"
      ? (m: AnyKind<F>) => show(m, unchanged(first), second)
      : show(first, second, third),
  );
}
