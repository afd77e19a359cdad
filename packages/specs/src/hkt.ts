/**
 * A type that still waits for its arguments, such as "an Option of something". Extend it, and say in
 * `type` how the slots are used. `A` is the value, `E` widens by union (errors), and `R` narrows by
 * intersection (environments). Let `type` apply a named alias: an inline function type loses inference.
 *
 * @example
 * type Box<A> = { readonly content: A };
 * interface BoxF extends HKT {
 *   readonly type: Box<this["A"]>;
 * }
 * const box: Kind<BoxF, number> = { content: 1 };
 * box.content; // => 1
 */
export interface HKT {
  readonly A: unknown;
  readonly E: unknown;
  readonly R: unknown;
}

/** `F` with its slots filled: `Kind<OptionF, number>` is `Option<number>`. */
export type Kind<F extends HKT, A, E = never, R = unknown> = F extends { readonly type: unknown }
  ? (F & { readonly A: A; readonly E: E; readonly R: R })["type"]
  : // This branch tells the compiler how each slot varies while `F` is still generic. A user meets it only in an
    // error message, after leaving out `F` or its `type`, so the first key says what to do.
    {
      readonly "name an HKT that has a `type`, as in viaPureAndBind<MyF>": F;
      readonly A: () => A;
      readonly E: () => E;
      readonly R: (r: R) => void;
    };

/** Lets the compiler read `F` back from a module. The property never exists at run time. */
export interface Instance<F extends HKT> {
  readonly "~hkt"?: F;
}

/** The type to which every `F` belongs, whatever its slots hold. */
export type AnyKind<F extends HKT> = Kind<F, unknown, unknown, never>;

/** The `A` slot of `M`, an `F` or a union of them. */
export type ValueOf<F extends HKT, M> =
  M extends Kind<F, never, unknown, never> ? never : M extends Kind<F, infer A, unknown, never> ? A : never;

/** The `E` slot of `M`, an `F` or a union of them. */
export type ErrorOf<F extends HKT, M> =
  M extends Kind<F, unknown, never, never> ? never : M extends Kind<F, unknown, infer E, never> ? E : never;

/** The `R` slot of `M`. For a union, it is all that the members need. */
export type NeedsOf<F extends HKT, M> = [M] extends [Kind<F, unknown, unknown, unknown>]
  ? unknown
  : [M] extends [Kind<F, unknown, unknown, infer R>]
    ? R
    : never;
