import type * as Specs from "@preface/specs";
import {
  type Apply,
  applyOf,
  type Join,
  joinOf,
  type Lift2,
  lift2Of,
  type TailRec,
  type Tap,
  tailRecOf,
  tapOf,
} from "../../internal/success-or-failure/chain.js";
import { allOf, partitionOf, type Traverse, traverseOf } from "../../internal/success-or-failure/collect.js";
import { genFnOf, genOf } from "../../internal/success-or-failure/gen.js";
import {
  type BindAs,
  bindAsOf,
  type EmptyScope,
  emptyScopeOf,
  type MapAs,
  mapAsOf,
} from "../../internal/success-or-failure/scope.js";
import { type OptionF, option } from "./cases.js";

/**
 * Calls `f` with the value of a Some, and keeps that value. If `f` gives None, that is the result;
 * anything else that it gives is ignored.
 *
 * @example
 * const seen: number[] = [];
 * Option.tap(Option.some(1), (n) => seen.push(n)); // => Option.some(1)
 * seen; // => [1]
 * pipe(Option.some(1), Option.tap(() => Option.none)); // => Option.none
 */
export const tap: Tap<OptionF> = /* @__PURE__ */ tapOf(option);

/**
 * Flattens an Option inside an Option.
 *
 * @example
 * Option.join(Option.some(Option.some(1))); // => Option.some(1)
 */
export const join: Join<OptionF> = /* @__PURE__ */ joinOf(option);

/**
 * Merges two values with `f`, or gives the first None.
 *
 * @example
 * Option.lift2(Option.some(1), Option.some(2), (a, b) => a + b); // => Option.some(3)
 */
export const lift2: Lift2<OptionF> = /* @__PURE__ */ lift2Of(option);

/**
 * Applies a function inside an Option to a value inside another, or gives the first None.
 *
 * @example
 * Option.apply(Option.some((n: number) => n + 1), Option.some(1)); // => Option.some(2)
 */
export const apply: Apply<OptionF> = /* @__PURE__ */ applyOf(option, lift2);

/**
 * The values of a tuple, an array or a record of Options, in the same shape; or the first None.
 *
 * @example
 * Option.all({ id: Option.some(1), name: Option.some("Ada") }); // => Option.some({ id: 1, name: "Ada" })
 * Option.all([Option.some(1), Option.none]); // => Option.none
 */
export const all: Specs.Apply.All<OptionF> = /* @__PURE__ */ allOf(option);

/**
 * Calls `f` on each item and gathers the values. It stops at the first None, and gives that.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Option.traverse([2, 4], half); // => Option.some([1, 2])
 * pipe([2, 3], Option.traverse(half)); // => Option.none
 */
export const traverse: Traverse<OptionF> = /* @__PURE__ */ traverseOf(option);

/**
 * Splits a list into the values of its Somes and the items that gave None. With `f`, it applies that first.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Option.partition([2, 3, 4], half); // => [[1, 2], [3]]
 */
export const partition: {
  <A>(items: readonly Specs.Option<A>[]): [values: A[], rejected: Specs.None[]];
  <A, B>(items: readonly A[], f: (a: A) => Specs.Option<B>): [values: B[], rejected: A[]];
  <A, B>(f: (a: A) => Specs.Option<B>): (items: readonly A[]) => [values: B[], rejected: A[]];
} = /* @__PURE__ */ partitionOf(option, (_, item) => item);

/**
 * Writes steps as ordinary statements. `yield* $(step)` gives the value of a Some; at None the block
 * ends, its `finally` blocks run, and that is the result.
 *
 * @example
 * const sum = Option.gen(function* ($) {
 *   const a = yield* $(Option.some(1));
 *   return a + (yield* $(Option.some(2)));
 * });
 * sum; // => Option.some(3)
 */
export const gen: Specs.Gen<OptionF> = /* @__PURE__ */ genOf(option);

/**
 * `gen` for a block with parameters. The generator function is made once, so prefer this on hot paths.
 *
 * @example
 * const divide = Option.genFn(function* ($, a: number, b: number) {
 *   if (b === 0) return yield* $(Option.none);
 *   return a / b;
 * });
 * divide(6, 2); // => Option.some(3)
 */
export const genFn: Specs.GenFn<OptionF> = /* @__PURE__ */ genFnOf(option);

/**
 * A loop that can fail. Inside its success, `f` gives a Left to go on from a new seed, or a Right to stop.
 *
 * @example
 * Option.tailRec(1, (n) => Option.some(n < 100 ? Either.left(n * 2) : Either.right(n))); // => Option.some(128)
 */
export const tailRec: TailRec<OptionF> = /* @__PURE__ */ tailRecOf(option);

/**
 * An empty record, to which `bindAs` and `mapAs` add fields in a `pipe`.
 *
 * @example
 * Option.Do; // => Option.some({})
 */
export const Do: EmptyScope<OptionF> = /* @__PURE__ */ emptyScopeOf(option);

/**
 * Adds a field to the record, from a step that sees the earlier fields. The first None is the result.
 *
 * @example
 * pipe(Option.Do, Option.bindAs("id", () => Option.some(7))); // => Option.some({ id: 7 })
 * pipe(Option.Do, Option.bindAs("id", () => Option.none)); // => Option.none
 */
export const bindAs: BindAs<OptionF> = /* @__PURE__ */ bindAsOf(option);

/**
 * Adds a field to the record, computed from the earlier fields.
 *
 * @example
 * Option.mapAs(Option.some({ side: 3 }), "area", ({ side }) => side * side); // => Option.some({ side: 3, area: 9 })
 */
export const mapAs: MapAs<OptionF> = /* @__PURE__ */ mapAsOf(option);
