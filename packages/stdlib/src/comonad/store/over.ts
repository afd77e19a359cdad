import * as Make from "@preface/make";
import { Comonad } from "../../data/identity/comonad.js";
import type { IdentityF } from "../../data/identity/core.js";

/** A way to look up a value by its position, and the position that is in focus. */
export type Store<A, S> = readonly [lookup: (position: S) => A, position: S];

/** Store with positions of type `S`, for `Make` and `Kind`. */
export type StoreF<S> = Make.StoreT.StoreTF<IdentityF, S>;

/**
 * The functions and instances for stores with positions of type `S`: `store`, `pos`, `peek`, `peeks`, `seek`,
 * `seeks`, `experiment`, `run`, and all of Comonad.
 *
 * Nothing is remembered, so a read goes through every `map` and `extend` so far, and takes stack for each. When
 * you extend again and again, copy each round's values into a table, and start the next round from a store over it.
 *
 * @example
 * const Line = Store.over<number>();
 * const squares = Line.store((x) => x * x, 3);
 * const slopes = Line.extend(squares, (here) => Line.peeks(here, (x) => x + 1) - Line.extract(here));
 * Line.extract(slopes); // => 7
 * Line.peek(slopes, 10); // => 21
 */
export function over<S>(): Make.StoreT.Module<IdentityF, S> {
  return Make.StoreT.overComonad<IdentityF, S>(Comonad);
}
