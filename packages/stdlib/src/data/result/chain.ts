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
import {
  allOf,
  type Partition,
  partitionOf,
  type Traverse,
  traverseOf,
} from "../../internal/success-or-failure/collect.js";
import { genFnOf, genOf } from "../../internal/success-or-failure/gen.js";
import {
  type BindAs,
  bindAsOf,
  type EmptyScope,
  emptyScopeOf,
  type MapAs,
  mapAsOf,
} from "../../internal/success-or-failure/scope.js";
import { type ResultF, result } from "./cases.js";

/**
 * Calls `f` with the value of an Ok, and keeps that value. If `f` gives an Error, that is the result;
 * anything else that it gives is ignored.
 *
 * @example
 * const seen: number[] = [];
 * Result.tap(Result.ok(1), (n) => seen.push(n)); // => Result.ok(1)
 * seen; // => [1]
 * pipe(Result.ok(1), Result.tap(() => Result.error("bad"))); // => Result.error("bad")
 */
export const tap: Tap<ResultF> = /* @__PURE__ */ tapOf(result);

/**
 * Flattens a Result inside a Result.
 *
 * @example
 * Result.join(Result.ok(Result.ok(1))); // => Result.ok(1)
 */
export const join: Join<ResultF> = /* @__PURE__ */ joinOf(result);

/**
 * Merges two values with `f`, or gives the first Error.
 *
 * @example
 * Result.lift2(Result.ok(1), Result.ok(2), (a, b) => a + b); // => Result.ok(3)
 */
export const lift2: Lift2<ResultF> = /* @__PURE__ */ lift2Of(result);

/**
 * Applies a function inside a Result to a value inside another, or gives the first Error.
 *
 * @example
 * Result.apply(Result.ok((n: number) => n + 1), Result.ok(1)); // => Result.ok(2)
 */
export const apply: Apply<ResultF> = /* @__PURE__ */ applyOf(result, lift2);

/**
 * The values of a tuple, an array or a record of Results, in the same shape; or the first Error.
 *
 * @example
 * Result.all({ id: Result.ok(1), name: Result.ok("Ada") }); // => Result.ok({ id: 1, name: "Ada" })
 * Result.all([Result.ok(1), Result.error("bad")]); // => Result.error("bad")
 */
export const all: Specs.Apply.All<ResultF> = /* @__PURE__ */ allOf(result);

/**
 * Calls `f` on each item and gathers the values. It stops at the first Error, and gives that.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? Result.ok(n / 2) : Result.error("odd"));
 * Result.traverse([2, 4], half); // => Result.ok([1, 2])
 * pipe([2, 3], Result.traverse(half)); // => Result.error("odd")
 */
export const traverse: Traverse<ResultF> = /* @__PURE__ */ traverseOf(result);

/**
 * Splits a list into its values and its errors. With `f`, it applies that first.
 *
 * @example
 * Result.partition([Result.ok(1), Result.error("bad"), Result.ok(2)]); // => [[1, 2], ["bad"]]
 */
export const partition: Partition<ResultF> = /* @__PURE__ */ partitionOf(result);

/**
 * Writes steps as ordinary statements. `yield* $(step)` gives the value of an Ok; at an Error the block
 * ends, its `finally` blocks run, and that is the result.
 *
 * @example
 * const sum = Result.gen(function* ($) {
 *   const a = yield* $(Result.ok(1));
 *   return a + (yield* $(Result.ok(2)));
 * });
 * sum; // => Result.ok(3)
 */
export const gen: Specs.Gen<ResultF> = /* @__PURE__ */ genOf(result);

/**
 * `gen` for a block with parameters. The generator function is made once, so prefer this on hot paths.
 *
 * @example
 * const divide = Result.genFn(function* ($, a: number, b: number) {
 *   if (b === 0) return yield* $(Result.error("zero"));
 *   return a / b;
 * });
 * divide(6, 2); // => Result.ok(3)
 */
export const genFn: Specs.GenFn<ResultF> = /* @__PURE__ */ genFnOf(result);

/**
 * A loop that can fail. Inside its success, `f` gives a Left to go on from a new seed, or a Right to stop.
 *
 * @example
 * Result.tailRec(1, (n) => Result.ok(n < 100 ? Either.left(n * 2) : Either.right(n))); // => Result.ok(128)
 */
export const tailRec: TailRec<ResultF> = /* @__PURE__ */ tailRecOf(result);

/**
 * An empty record, to which `bindAs` and `mapAs` add fields in a `pipe`.
 *
 * @example
 * Result.Do; // => Result.ok({})
 */
export const Do: EmptyScope<ResultF> = /* @__PURE__ */ emptyScopeOf(result);

/**
 * Adds a field to the record, from a step that sees the earlier fields. The first Error is the result.
 *
 * @example
 * pipe(Result.Do, Result.bindAs("id", () => Result.ok(7))); // => Result.ok({ id: 7 })
 * pipe(Result.Do, Result.bindAs("id", () => Result.error("bad"))); // => Result.error("bad")
 */
export const bindAs: BindAs<ResultF> = /* @__PURE__ */ bindAsOf(result);

/**
 * Adds a field to the record, computed from the earlier fields.
 *
 * @example
 * Result.mapAs(Result.ok({ side: 3 }), "area", ({ side }) => side * side); // => Result.ok({ side: 3, area: 9 })
 */
export const mapAs: MapAs<ResultF> = /* @__PURE__ */ mapAsOf(result);
