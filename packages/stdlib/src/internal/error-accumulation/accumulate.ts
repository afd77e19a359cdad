import { aFunction, aList, demand, twoForms } from "@preface/make/internal/arguments";
import { openShape } from "@preface/make/internal/sequencing";
import type { Apply, HKT, Validation } from "@preface/specs";
import type { Lift2 } from "../success-or-failure/chain.js";
import type { Traverse } from "../success-or-failure/collect.js";
import { type Outcome, unchanged } from "../success-or-failure/outcome.js";
import { invalid, valid } from "./cases.js";

type Checked = Validation<unknown, unknown>;

/**
 * An outcome whose failures add up. Errors are put on a pile and merged once, at the end: merging them as they
 * come would copy a list again for each failure.
 */
export interface Accumulating<F extends HKT> extends Outcome<F> {
  /** Puts the `errors` of one Invalid on the pile. */
  add(pile: unknown[], errors: unknown): void;
  /** Turns a pile that is not empty into the `errors` of one Invalid. */
  merge(pile: unknown[]): unknown;
}

/** The values that `f` gives for the items, or the errors of all those that fail, in order. */
export function accumulate<F extends HKT, A>(
  { check, add, merge }: Accumulating<F>,
  where: string,
  what: string,
  items: readonly A[],
  f: (a: A) => unknown,
): Validation<unknown[], unknown> {
  const values: unknown[] = [];
  const pile: unknown[] = [];
  for (let index = 0, size = items.length; index < size; index++) {
    const m = unchanged<Checked>(f(items[index]));
    if (m?._tag === "Valid") values.push(m.value);
    else if (check.accepts(m)) add(pile, m.errors);
    else demand(where, what, check, m);
  }
  return pile.length > 0 ? invalid(merge(pile)) : valid(values);
}

/** Two failures as one, with the errors of `first` before those of `second`. */
export function bothFailures<F extends HKT>(
  outcome: Accumulating<F>,
  first: unknown,
  second: unknown,
): never {
  return unchanged(accumulate(outcome, outcome.name, "each side", [first, second], unchanged));
}

export function lift2Of<F extends HKT>(outcome: Accumulating<F>): Lift2<F> {
  const { name, check, succeeded, valueIn, pure } = outcome;
  return twoForms(`${name}.lift2`, { fa: check, fb: check, f: aFunction }, (fa, fb, f) => {
    if (succeeded(fa)) return succeeded(fb) ? pure(f(valueIn(fa), valueIn(fb))) : unchanged(fb);
    return succeeded(fb) ? unchanged(fa) : bothFailures(outcome, fa, fb);
  });
}

export function allOf<F extends HKT>(outcome: Accumulating<F>): Apply.All<F> {
  const where = `${outcome.name}.all`;
  return unchanged((shape: unknown) => {
    const [items, close] = openShape(where, shape);
    const gathered = accumulate(outcome, where, "each item", items, unchanged);
    return gathered._tag === "Valid" ? valid(close(gathered.value)) : gathered;
  });
}

export function traverseOf<F extends HKT>(outcome: Accumulating<F>): Traverse<F> {
  const where = `${outcome.name}.traverse`;
  return twoForms(where, { items: aList, f: aFunction }, (items, f) =>
    unchanged(accumulate(outcome, where, "what f gives", items, f)),
  );
}
