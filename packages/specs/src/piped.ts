import type { HKT, Kind } from "./hkt.js";

// A step in a `pipe` often meets a union: a function with two `return`s gives `Task<never, "bad"> | Task<string>`, and
// `getOrElse(() => [])` gives `string[] | never[]`. The types here make a data-last function read such a union as one
// type.

/**
 * The function `step`, which waits for its data. From a union, the compiler infers the intersection of the members'
 * contents (`never`) if that function is written as an arrow, and their union if it is written as a method.
 *
 * A type parameter that is inferred this way is `const`, or `"a" | "b"` from the step before could widen to `string`.
 *
 * What the step is expected to give joins that union too. So where it gives back the `A` that it takes, it says
 * `A | Nil`, with `Nil extends never`: the compiler ranks that below a bare `A`.
 */
export type Piped<T extends { readonly step: unknown }> = T["step"];

/**
 * The data of a step: an `F` that fails with `E` or `Seen`. A step's own `E` cannot be inferred as a union of unrelated
 * errors. `Seen` can, as it belongs to the function that makes the step. Outside a `pipe` it is `never`. The second
 * case is empty, and is there only for `Seen` to be inferred from. Without `keyof`, a generic `F` would be taken for it.
 */
export type Input<F extends HKT, A, E, Seen, R = unknown> =
  Kind<F, A, E | Seen, R> | (keyof Seen extends unknown ? never : Kind<F, A, Seen>);

/** A step from an `F` of `A` to an `F` of `B`, which adds the errors `E2` and the needs `R2`. */
export type Onward<F extends HKT, A, B, Seen, E2 = never, R2 = unknown> = Piped<{
  step<E = never, R = unknown>(m: Input<F, A, E, Seen, R>): Kind<F, B, E | Seen | E2, R & R2>;
}>;

/** `Onward`, for an `F` that has no needs. */
export type OnwardPlain<F extends HKT, A, B, Seen, E2 = never> = Piped<{
  step<E = never>(m: Input<F, A, E, Seen>): Kind<F, B, E | Seen | E2>;
}>;

/** The errors `E` without those of this tag. It is `Exclude`, with a place for `Nil`. */
export type Uncaught<E, Tag, Nil> = E extends { readonly _tag: Tag } ? never : E | Nil;
