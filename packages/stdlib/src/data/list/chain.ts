import type * as Specs from "@preface/specs";
import { memberOf } from "../../internal/member-of.js";
import type { ListF } from "./core.js";
import { Monad, Traversable } from "./instances.js";

type Steps = Specs.Monad<ListF>;
type Container = Specs.Traversable<ListF>;

/**
 * Applies each function to each value. The functions are the outer loop.
 *
 * @example
 * List.apply([(n: number) => n + 1, (n: number) => n * 2], [10, 20]); // => [11, 21, 20, 40]
 */
export const apply: Steps["apply"] = /* @__PURE__ */ memberOf(Monad, "apply");

/**
 * Merges each item of one list with each item of another.
 *
 * @example
 * List.lift2(["a", "b"], [1, 2], (letter, n) => letter + n); // => ["a1", "a2", "b1", "b2"]
 */
export const lift2: Steps["lift2"] = /* @__PURE__ */ memberOf(Monad, "lift2");

/**
 * Every way to take one item from each list of a tuple, an array or a record.
 *
 * @example
 * List.all({ size: ["S", "M"], colour: ["red"] }); // => [{ size: "S", colour: "red" }, { size: "M", colour: "red" }]
 */
export const all: Steps["all"] = /* @__PURE__ */ memberOf(Monad, "all");

/**
 * Nested loops, written as statements. The block is replayed for each item, so keep it free of side effects.
 *
 * @example
 * const pairs = List.gen(function* ($) {
 *   return `${yield* $([1, 2])}${yield* $(["p", "q"])}`;
 * });
 * pairs; // => ["1p", "1q", "2p", "2q"]
 */
export const gen: Steps["gen"] = /* @__PURE__ */ memberOf(Monad, "gen");

/**
 * `gen` for a block with parameters.
 *
 * @example
 * const around = List.genFn(function* ($, n: number) {
 *   return n + (yield* $([-1, 1]));
 * });
 * around(5); // => [4, 6]
 */
export const genFn: Steps["genFn"] = /* @__PURE__ */ memberOf(Monad, "genFn");

/**
 * Runs a step for each item, in any Applicative, and gathers the values. `f` is called on every item.
 *
 * @example
 * List.traverse(Option.Applicative)([1, 2], (n) => Option.some(n * 2)); // => Option.some([2, 4])
 */
export const traverse: Container["traverse"] = /* @__PURE__ */ memberOf(Traversable, "traverse");

/**
 * Like `traverse`, in any Monad, but `f` is not called again once a step has failed.
 *
 * @example
 * List.traverseM(Result.Monad)([1, 0, 2], (n) => (n === 0 ? Result.error("zero") : Result.ok(1 / n))); // => Result.error("zero")
 */
export const traverseM: Container["traverseM"] = /* @__PURE__ */ memberOf(Traversable, "traverseM");

/**
 * Turns a list of steps into one step that gives the list of their values.
 *
 * @example
 * List.sequence(Option.Applicative)([Option.some(1), Option.some(2)]); // => Option.some([1, 2])
 */
export const sequence: Container["sequence"] = /* @__PURE__ */ memberOf(Traversable, "sequence");

/**
 * Turns each item into a value of a monoid, and combines those in order.
 *
 * @example
 * List.foldMap(["a", "bc"], Monoids.sum, (word) => word.length); // => 3
 */
export const foldMap: Container["foldMap"] = /* @__PURE__ */ memberOf(Traversable, "foldMap");

/**
 * Combines the items in order, with a monoid.
 *
 * @example
 * List.reduce([3, 9, 4], Monoids.max); // => 9
 */
export const reduce: Container["reduce"] = /* @__PURE__ */ memberOf(Traversable, "reduce");
