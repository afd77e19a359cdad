import type * as Specs from "@preface/specs";
import { memberOf } from "../../internal/member-of.js";
import type { SeqF } from "./core.js";
import { Monad, Traversable } from "./instances.js";

type Steps = Specs.Monad<SeqF>;
type Container = Specs.Traversable<SeqF>;

/**
 * Applies each function to each value. The values are read once for each function.
 *
 * @example
 * [...Seq.apply([Math.floor, Math.ceil], [1.5, 2.5])]; // => [1, 2, 2, 3]
 */
export const apply: Steps["apply"] = /* @__PURE__ */ memberOf(Monad, "apply");

/**
 * Merges each item of one sequence with each item of another, which is read once for each.
 *
 * @example
 * [...Seq.lift2("ab", [1, 2], (letter, n) => letter + n)]; // => ["a1", "a2", "b1", "b2"]
 */
export const lift2: Steps["lift2"] = /* @__PURE__ */ memberOf(Monad, "lift2");

/**
 * Every way to take one item from each sequence of a tuple, an array or a record.
 *
 * @example
 * Seq.head(Seq.all({ row: Seq.range(1, Infinity), column: "ab" })); // => Option.some({ row: 1, column: "a" })
 */
export const all: Steps["all"] = /* @__PURE__ */ memberOf(Monad, "all");

/**
 * Nested loops that run only as far as they are read. The block is replayed for each item, so keep it free of
 * side effects.
 *
 * @example
 * const pairs = Seq.gen(function* ($) {
 *   const high = yield* $(Seq.range(1, Infinity));
 *   return [yield* $(Seq.range(0, high)), high];
 * });
 * [...Seq.take(pairs, 3)]; // => [[0, 1], [0, 2], [1, 2]]
 */
export const gen: Steps["gen"] = /* @__PURE__ */ memberOf(Monad, "gen");

/**
 * `gen` for a block with parameters.
 *
 * @example
 * const multiples = Seq.genFn(function* ($, n: number) {
 *   return n * (yield* $(Seq.range(1, Infinity)));
 * });
 * [...Seq.take(multiples(7), 2)]; // => [7, 14]
 */
export const genFn: Steps["genFn"] = /* @__PURE__ */ memberOf(Monad, "genFn");

/**
 * Reads a finite sequence, runs a step for each item in any Applicative, and gathers the values.
 *
 * @example
 * const codes = Seq.traverse(Option.Applicative)("ab", (s) => Option.fromNullable(s.codePointAt(0)));
 * Option.map(codes, Seq.toList); // => Option.some([97, 98])
 */
export const traverse: Container["traverse"] = /* @__PURE__ */ memberOf(Traversable, "traverse");

/**
 * Like `traverse`, in any Monad, but `f` is not called again once a step has failed. The sequence is still read
 * to its end first.
 *
 * @example
 * Seq.traverseM(Result.Monad)("ab", (letter) => Result.error(letter)); // => Result.error("a")
 */
export const traverseM: Container["traverseM"] = /* @__PURE__ */ memberOf(Traversable, "traverseM");

/**
 * Turns a finite sequence of steps into one step that gives their values.
 *
 * @example
 * Seq.sequence(Option.Applicative)([Option.some(1), Option.none]); // => Option.none
 */
export const sequence: Container["sequence"] = /* @__PURE__ */ memberOf(Traversable, "sequence");

/**
 * Reads a finite sequence, and folds it from the last item to the first.
 *
 * @example
 * Seq.foldRight("ab", "!", (letter, rest) => letter + rest); // => "ab!"
 */
export const foldRight: Container["foldRight"] = /* @__PURE__ */ memberOf(Traversable, "foldRight");

/**
 * Turns each item of a finite sequence into a value of a monoid, and combines those in order.
 *
 * @example
 * Seq.foldMap(Seq.range(1, 4), Monoids.string, String); // => "123"
 */
export const foldMap: Container["foldMap"] = /* @__PURE__ */ memberOf(Traversable, "foldMap");

/**
 * Combines the items of a finite sequence in order, with a monoid.
 *
 * @example
 * Seq.reduce(Seq.range(1, 5), Monoids.product); // => 24
 */
export const reduce: Container["reduce"] = /* @__PURE__ */ memberOf(Traversable, "reduce");

/**
 * Whether `f` holds for some item. Reading stops at the first that passes.
 *
 * @example
 * Seq.exists(Seq.range(1, Infinity), (n) => n > 9); // => true
 */
export const exists: Container["exists"] = /* @__PURE__ */ memberOf(Traversable, "exists");

/**
 * Whether `f` holds for every item. Reading stops at the first that fails.
 *
 * @example
 * Seq.forAll(Seq.range(1, Infinity), (n) => n < 9); // => false
 */
export const forAll: Container["forAll"] = /* @__PURE__ */ memberOf(Traversable, "forAll");

/**
 * Reads a finite sequence, and counts its items.
 *
 * @example
 * Seq.length(Seq.range(0, 10, 3)); // => 4
 */
export const length: Container["length"] = /* @__PURE__ */ memberOf(Traversable, "length");
