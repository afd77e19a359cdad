import type * as Specs from "@preface/specs";
import { memberOf } from "../../internal/member-of.js";
import type { NonEmptyListF } from "./core.js";
import { Monad, Traversable } from "./instances.js";

type Steps = Specs.Monad<NonEmptyListF>;
type Container = Specs.Traversable<NonEmptyListF>;

/**
 * Applies each function to each value. The functions are the outer loop.
 *
 * @example
 * NonEmptyList.apply([Math.floor, Math.ceil], [1.5]); // => [1, 2]
 */
export const apply: Steps["apply"] = /* @__PURE__ */ memberOf(Monad, "apply");

/**
 * Merges each item of one list with each item of another.
 *
 * @example
 * NonEmptyList.lift2([1, 2], [10, 20], (a, b) => a + b); // => [11, 21, 12, 22]
 */
export const lift2: Steps["lift2"] = /* @__PURE__ */ memberOf(Monad, "lift2");

/**
 * Every way to take one item from each list of a tuple, an array or a record.
 *
 * @example
 * NonEmptyList.all([NonEmptyList.cons(1, [2]), NonEmptyList.create("a")]); // => [[1, "a"], [2, "a"]]
 */
export const all: Steps["all"] = /* @__PURE__ */ memberOf(Monad, "all");

/**
 * Nested loops, written as statements. The block is replayed for each item, so keep it free of side effects.
 *
 * @example
 * const sums = NonEmptyList.gen(function* ($) {
 *   return (yield* $([1, 2])) + (yield* $([10, 20]));
 * });
 * sums; // => [11, 21, 12, 22]
 */
export const gen: Steps["gen"] = /* @__PURE__ */ memberOf(Monad, "gen");

/**
 * `gen` for a block with parameters.
 *
 * @example
 * const signed = NonEmptyList.genFn(function* ($, n: number) {
 *   return n * (yield* $([1, -1]));
 * });
 * signed(5); // => [5, -5]
 */
export const genFn: Steps["genFn"] = /* @__PURE__ */ memberOf(Monad, "genFn");

/**
 * Runs a step for each item, in any Applicative, and gathers the values. `f` is called on every item.
 *
 * @example
 * NonEmptyList.traverse(Option.Applicative)([1, 2], (n) => Option.some(-n)); // => Option.some([-1, -2])
 */
export const traverse: Container["traverse"] = /* @__PURE__ */ memberOf(Traversable, "traverse");

/**
 * Like `traverse`, in any Monad, but `f` is not called again once a step has failed.
 *
 * @example
 * NonEmptyList.traverseM(Result.Monad)(["a", "b"], (name) => Result.error(name)); // => Result.error("a")
 */
export const traverseM: Container["traverseM"] = /* @__PURE__ */ memberOf(Traversable, "traverseM");

/**
 * Turns a list of steps into one step that gives the list of their values.
 *
 * @example
 * NonEmptyList.sequence(Option.Applicative)([Option.some(1), Option.none]); // => Option.none
 */
export const sequence: Container["sequence"] = /* @__PURE__ */ memberOf(Traversable, "sequence");

/**
 * Turns each item into a value of a monoid, and combines those in order.
 *
 * @example
 * NonEmptyList.foldMap([1, 2], Monoids.string, String); // => "12"
 */
export const foldMap: Container["foldMap"] = /* @__PURE__ */ memberOf(Traversable, "foldMap");
