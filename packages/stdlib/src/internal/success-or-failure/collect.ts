import { aFunction, aList, demand, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import { openShape } from "@preface/make/internal/sequencing";
import type { AnyKind, Apply, ErrorOf, HKT, Kind, ValueOf } from "@preface/specs";
import { type Outcome, passes, unchanged } from "./outcome.js";

/** The values that `f` gives for the items, or the first failure. */
function untilFailure<F extends HKT, A, B, E>(
  outcome: Outcome<F>,
  where: string,
  what: string,
  items: readonly A[],
  f: (a: A) => Kind<F, B, E>,
): Kind<F, B[], E> {
  const values = new Array<B>(items.length);
  for (let index = 0; index < values.length; index++) {
    const m = f(items[index]);
    if (!passes(outcome, where, what, m)) return unchanged(m);
    values[index] = outcome.valueIn(m);
  }
  return outcome.pure(values);
}

export function allOf<F extends HKT>(outcome: Outcome<F>): Apply.All<F> {
  const where = `${outcome.name}.all`;
  return unchanged((shape: unknown) => {
    const [items, close] = openShape<Kind<F, unknown>>(where, shape);
    const values = untilFailure(outcome, where, "each item", items, (m) => m);
    return outcome.succeeded(values) ? outcome.pure(close(outcome.valueIn(values))) : values;
  });
}

export type Traverse<F extends HKT> = TwoForms<
  <A, B, E = never>(items: readonly A[], f: (a: A) => Kind<F, B, E>) => Kind<F, B[], E>,
  {
    <A, B, E = never>(f: (a: A) => Kind<F, B, E>): (items: readonly A[]) => Kind<F, B[], E>;
    <A, M extends AnyKind<F>>(items: readonly A[], f: (a: A) => M): Kind<F, ValueOf<F, M>[], ErrorOf<F, M>>;
    <A, M extends AnyKind<F>>(
      f: (a: A) => M,
    ): (items: readonly A[]) => Kind<F, ValueOf<F, M>[], ErrorOf<F, M>>;
  }
>;

export function traverseOf<F extends HKT>(outcome: Outcome<F>): Traverse<F> {
  const where = `${outcome.name}.traverse`;
  return twoForms(where, { items: aList, f: aFunction }, (items, f) =>
    untilFailure(outcome, where, "what f gives", items, f),
  );
}

export type Partition<F extends HKT> = {
  <M extends AnyKind<F>>(items: readonly M[]): [values: ValueOf<F, M>[], errors: ErrorOf<F, M>[]];
  <A, M extends AnyKind<F>>(
    items: readonly A[],
    f: (a: A) => M,
  ): [values: ValueOf<F, M>[], errors: ErrorOf<F, M>[]];
  <A, M extends AnyKind<F>>(
    f: (a: A) => M,
  ): (items: readonly A[]) => [values: ValueOf<F, M>[], errors: ErrorOf<F, M>[]];
};

/** `rejected` says what to keep of a failure, and `finish` what to make of them all. `T` is the signature. */
export function partitionOf<F extends HKT, T = Partition<F>>(
  outcome: Outcome<F>,
  rejected: (m: Kind<F, unknown>, item: unknown) => unknown = (m) => outcome.errorIn(m),
  finish: (kept: unknown[]) => unknown[] = unchanged,
): T {
  const where = `${outcome.name}.partition`;
  const partition = (
    items: readonly unknown[],
    f: (item: unknown) => Kind<F, unknown> = unchanged,
  ): unknown => {
    if (typeof items === "function") return (later: readonly unknown[]) => partition(later, items);
    demand(where, "items", aList, items);
    demand(where, "f", aFunction, f);
    const sides: [unknown[], unknown[]] = [[], []];
    for (const item of items) {
      const m = f(item);
      if (passes(outcome, where, f === unchanged ? "each item" : "what f gives", m))
        sides[0].push(outcome.valueIn(m));
      else sides[1].push(rejected(m, item));
    }
    return [sides[0], finish(sides[1])];
  };
  return unchanged(partition);
}
