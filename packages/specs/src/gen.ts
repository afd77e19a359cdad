import type { AnyKind, ErrorOf, HKT, Kind, NeedsOf, ValueOf } from "./hkt.js";

/** What a step hands to `gen`: its `E` and `R`, for the compiler alone. Write `yield* $(step)` to get one. */
export interface Yielded<E = unknown, R = never> {
  readonly "write yield* $(step)": { readonly error: E; readonly needs: (r: R) => void };
}

/** What `$` gives. `yield*` turns it into the value `A`. */
export interface Step<A, E = never, R = unknown> {
  [Symbol.iterator](): Iterator<Yielded<E, R>, A, unknown>;
}

/** The `$` of a `gen` block: `yield* $(step)` runs the step and gives its value. */
export interface Unwrap<F extends HKT> {
  <A, E = never, R = unknown>(step: Kind<F, A, E, R>): Step<A, E, R>;
  <M extends AnyKind<F>>(step: M): Step<ValueOf<F, M>, ErrorOf<F, M>, NeedsOf<F, M>>;
}

/** Every error that the steps `Y` can fail with. */
export type YieldedErrors<Y extends Yielded> = Y["write yield* $(step)"]["error"];

/** All that the steps `Y` need. */
export type YieldedNeeds<Y extends Yielded> = [Y] extends [never]
  ? unknown
  : [Y] extends [Yielded<unknown, infer R>]
    ? R
    : never;

/** The type of `gen`: it runs a block of steps as one `F`. */
export type Gen<F extends HKT> = <A, Y extends Yielded = never>(
  body: ($: Unwrap<F>) => Generator<Y, A, unknown>,
) => Kind<F, A, YieldedErrors<Y>, YieldedNeeds<Y>>;

/** The type of `genFn`: it makes a function out of a block of steps. */
export type GenFn<F extends HKT> = <Args extends unknown[], A, Y extends Yielded = never>(
  body: ($: Unwrap<F>, ...args: Args) => Generator<Y, A, unknown>,
) => (...args: Args) => Kind<F, A, YieldedErrors<Y>, YieldedNeeds<Y>>;
