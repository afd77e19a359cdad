import type * as Specs from "@preface/specs";
import { memberOf } from "../../internal/member-of.js";
import type { StreamF } from "./core.js";
import { Comonad, Monad } from "./instances.js";

type Steps = Specs.Monad<StreamF>;

/**
 * Applies each function to the value at the same position.
 *
 * @example
 * const signs = Stream.cons(Math.abs, Stream.repeat(Math.sign));
 * Stream.take(Stream.apply(signs, Stream.repeat(-5)), 3); // => [5, -1, -1]
 */
export const apply: Steps["apply"] = /* @__PURE__ */ memberOf(Monad, "apply");

/**
 * Reads a tuple, an array or a record of streams in step, as one stream of that shape.
 *
 * @example
 * const rows = Stream.all({ id: Stream.iterate(1, (n) => n + 1), state: Stream.repeat("new") });
 * Stream.at(rows, 2); // => { id: 3, state: "new" }
 */
export const all: Steps["all"] = /* @__PURE__ */ memberOf(Monad, "all");

/**
 * The diagonal of a stream of streams: item n of the nth stream. As with `bind`, n items cost about n² steps.
 *
 * @example
 * const rows = Stream.map(Stream.iterate(0, (n) => n + 10), (start) => Stream.iterate(start, (n) => n + 1));
 * Stream.take(Stream.join(rows), 3); // => [0, 11, 22]
 */
export const join: Steps["join"] = /* @__PURE__ */ memberOf(Monad, "join");

/**
 * A block that is run for each position, where `$` reads a stream at that position. Keep it free of side effects.
 * As with `bind`, n items cost about n² steps; `all` is linear.
 *
 * @example
 * const counting = Stream.iterate(1, (n) => n + 1);
 * const squares = Stream.gen(function* ($) {
 *   return (yield* $(counting)) * (yield* $(counting));
 * });
 * Stream.take(squares, 3); // => [1, 4, 9]
 */
export const gen: Steps["gen"] = /* @__PURE__ */ memberOf(Monad, "gen");

/**
 * `gen` for a block with parameters.
 *
 * @example
 * const multiples = Stream.genFn(function* ($, n: number) {
 *   return n * (yield* $(Stream.iterate(1, (m) => m + 1)));
 * });
 * Stream.take(multiples(7), 2); // => [7, 14]
 */
export const genFn: Steps["genFn"] = /* @__PURE__ */ memberOf(Monad, "genFn");

/**
 * The stream itself, then its tail, then the tail of that, and so on.
 *
 * @example
 * const tails = Stream.duplicate(Stream.iterate(1, (n) => n + 1));
 * Stream.take(Stream.map(tails, Stream.take(2)), 2); // => [[1, 2], [2, 3]]
 */
export const duplicate: Specs.Comonad<StreamF>["duplicate"] = /* @__PURE__ */ memberOf(Comonad, "duplicate");
