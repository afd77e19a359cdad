import { type Check, demand } from "@preface/make/internal/arguments";
import type { AnyKind, HKT, Instance, Kind } from "@preface/specs";

/**
 * A type with a success case and a failure case: Option, Result, Either, Validate. Their everyday functions
 * are written once against this, and each module exports them under its own name.
 */
export interface Outcome<F extends HKT> extends Instance<F> {
  readonly name: string;
  /** Accepts either case. */
  readonly check: Check;
  pure<A>(a: A): Kind<F, A>;
  succeeded(m: AnyKind<F>): boolean;
  /** The value of a success. */
  valueIn<A, E>(m: Kind<F, A, E>): A;
  /** The error of a failure. */
  errorIn<A, E>(m: Kind<F, A, E>): E;
  fail<E>(error: E): Kind<F, never, E>;
}

/** Whether `value` is an object with this `_tag`. Nothing else is asked: JSON drops a payload of `undefined`. */
export function hasTag(value: unknown, tag: string): boolean {
  return (value as { readonly _tag?: unknown } | null | undefined)?._tag === tag;
}

/**
 * Lets a module read the fields of its own cases, whose types it knows from their tags. Each reads them in its
 * own source, since a read that all modules share would meet too many shapes to stay fast.
 */
export function fieldsOf(m: unknown): Readonly<Record<string, never>> {
  return m as Record<string, never>;
}

/** A failure holds no value, so it will do for any value type. The same goes for a success and its error type. */
export function unchanged<T = never>(m: unknown): NoInfer<T> {
  return m as T;
}

/** `valueIn` for the signatures of the abstractions, which carry an `R` that no outcome uses. */
export function contentOf<F extends HKT, A, E, R>(outcome: Outcome<F>, m: Kind<F, A, E, R>): A {
  return outcome.valueIn<A, E>(unchanged(m));
}

/** Whether `m` succeeded. It came from a callback or a list, so it is checked to be of the type at all. */
export function passes<F extends HKT>(
  outcome: Outcome<F>,
  where: string,
  what: string,
  m: AnyKind<F>,
): boolean {
  if (outcome.succeeded(m)) return true;
  demand(where, what, outcome.check, m);
  return false;
}
