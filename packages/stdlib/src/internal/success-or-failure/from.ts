import {
  aFunction,
  anything,
  type Check,
  demand,
  type TwoForms,
  twoForms,
} from "@preface/make/internal/arguments";
import type { HKT, Kind, Option } from "@preface/specs";
import type { Literal } from "@preface/specs/internal";
import { isThenable } from "../thenable.js";
import { anOption } from "./checks.js";
import { type Outcome, unchanged } from "./outcome.js";

export type FromNullable<F extends HKT> = TwoForms<
  <A, const E extends Literal>(a: A, onNull: () => E) => Kind<F, NonNullable<A>, E>,
  <const E extends Literal>(onNull: () => E) => <A>(a: A) => Kind<F, NonNullable<A>, E>
>;

export function fromNullableOf<F extends HKT>({ name, pure, fail }: Outcome<F>): FromNullable<F> {
  return twoForms(`${name}.fromNullable`, { a: anything, onNull: aFunction }, (a, onNull) =>
    a === null || a === undefined ? fail(onNull()) : pure(a),
  );
}

export type FromPredicate<F extends HKT> = {
  <A, B extends A, const E extends Literal>(a: A, f: (a: A) => a is B, onFalse: (a: A) => E): Kind<F, B, E>;
  <A, B extends A, const E extends Literal>(
    f: (a: A) => a is B,
    onFalse: (a: A) => E,
  ): (a: A) => Kind<F, B, E>;
} & TwoForms<
  <A, const E extends Literal>(a: A, f: (a: A) => boolean, onFalse: (a: A) => E) => Kind<F, A, E>,
  <A, const E extends Literal>(
    f: (a: A) => boolean,
    onFalse: (a: A) => E,
  ) => <B extends A>(a: B & A) => Kind<F, B, E>
>;

export function fromPredicateOf<F extends HKT>({ name, pure, fail }: Outcome<F>): FromPredicate<F> {
  const parameters = { a: anything, f: aFunction, onFalse: aFunction };
  return twoForms(`${name}.fromPredicate`, parameters, (a, f, onFalse) =>
    f(a) ? pure(a) : fail(onFalse(a)),
  );
}

export type FromOption<F extends HKT> = TwoForms<
  <A, const E extends Literal>(option: Option<A>, onNone: () => E) => Kind<F, A, E>,
  <const E extends Literal>(onNone: () => E) => <A>(option: Option<A>) => Kind<F, A, E>
>;

export function fromOptionOf<F extends HKT>({ name, pure, fail }: Outcome<F>): FromOption<F> {
  return twoForms(`${name}.fromOption`, { option: anOption, onNone: aFunction }, (option, onNone) =>
    option._tag === "Some" ? pure(option.value) : fail(onNone()),
  );
}

/** The conversion `to.fromX`, which keeps the value or the error. */
export function conversion<F extends HKT, G extends HKT>(
  from: Outcome<F>,
  to: Outcome<G>,
): <A, E = never>(m: Kind<F, A, E>) => Kind<G, A, E> {
  return (m) => {
    demand(`${to.name}.from${from.name}`, "its argument", from.check, m);
    return from.succeeded(m) ? to.pure(from.valueIn(m)) : to.fail(from.errorIn(m));
  };
}

type OnError = (thrown: unknown) => unknown;

export type TryCatch<F extends HKT> = <A, const E extends Literal = unknown>(
  f: () => A,
  onError?: (thrown: unknown) => E,
) => Kind<F, A, E>;

export function tryCatchOf<F extends HKT>({ name, pure, fail }: Outcome<F>): TryCatch<F> {
  return unchanged((f: () => unknown, onError: OnError = unchanged) => {
    demand(`${name}.tryCatch`, "f", aFunction, f);
    demand(`${name}.tryCatch`, "onError", aFunction, onError);
    try {
      return pure(f());
    } catch (thrown) {
      return fail(onError(thrown));
    }
  });
}

/** A promise, or a function that starts one. */
export type Promised<A> = PromiseLike<A> | (() => A | PromiseLike<A>);

const aPromise: Check = {
  expected: "a promise, or a function that gives one",
  accepts: (value) => typeof value === "function" || isThenable(value),
};

export type FromPromise<F extends HKT> = <A, const E extends Literal = unknown>(
  promise: Promised<A>,
  onError?: (thrown: unknown) => E,
) => Promise<Kind<F, A, E>>;

export function fromPromiseOf<F extends HKT>({ name, pure, fail }: Outcome<F>): FromPromise<F> {
  return unchanged(async (promise: Promised<unknown>, onError: OnError = unchanged) => {
    demand(`${name}.fromPromise`, "promise", aPromise, promise);
    demand(`${name}.fromPromise`, "onError", aFunction, onError);
    try {
      return pure(await (typeof promise === "function" ? promise() : promise));
    } catch (thrown) {
      return fail(onError(thrown));
    }
  });
}
