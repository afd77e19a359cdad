import type { ErrorOf, HKT, Kind, NeedsOf, ValueOf } from "./hkt.js";

/** A tuple, an array or a record of `T`. The lone `[]` makes the compiler read a literal as a tuple. */
export type Shape<T> = readonly T[] | [] | { readonly [key: string]: T };

/** The union of what a tuple, an array or a record holds. */
export type ItemOf<T> = T extends readonly unknown[] ? T[number] : T[keyof T];

/** The same shape, with each `F` replaced by its value. */
export type Values<F extends HKT, T> = { [K in keyof T]: ValueOf<F, T[K]> } & {};

/** What `all` gives for the shape `T`: one `F`, with every error and every need of the items. */
export type Gathered<F extends HKT, T> = Kind<F, Values<F, T>, ErrorOf<F, ItemOf<T>>, NeedsOf<F, ItemOf<T>>>;

/** The record `S` with one more field, which replaces any of the same name. */
export type WithField<S, N extends string, A> = {
  readonly [K in keyof S | N]: K extends N ? A : S[K & keyof S];
} & {};

/** What a builder asks for: the `Required` members, and any of the others as overrides. */
export type Needs<Members, Required extends keyof Members> = Pick<Members, Required> &
  Partial<Omit<Members, Required>>;
