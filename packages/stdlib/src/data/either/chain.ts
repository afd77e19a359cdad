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
import { type EitherF, either } from "./cases.js";

/**
 * Calls `f` with the value of a Right, and keeps that value. If `f` gives a Left, that is the result;
 * anything else that it gives is ignored.
 *
 * @example
 * const seen: number[] = [];
 * Either.tap(Either.right(1), (n) => seen.push(n)); // => Either.right(1)
 * seen; // => [1]
 * pipe(Either.right(1), Either.tap(() => Either.left("bad"))); // => Either.left("bad")
 */
export const tap: Tap<EitherF> = /* @__PURE__ */ tapOf(either);

/**
 * Flattens an Either inside an Either.
 *
 * @example
 * Either.join(Either.right(Either.right(1))); // => Either.right(1)
 */
export const join: Join<EitherF> = /* @__PURE__ */ joinOf(either);

/**
 * Merges two values with `f`, or gives the first Left.
 *
 * @example
 * Either.lift2(Either.right(1), Either.right(2), (a, b) => a + b); // => Either.right(3)
 */
export const lift2: Lift2<EitherF> = /* @__PURE__ */ lift2Of(either);

/**
 * Applies a function inside an Either to a value inside another, or gives the first Left.
 *
 * @example
 * Either.apply(Either.right((n: number) => n + 1), Either.right(1)); // => Either.right(2)
 */
export const apply: Apply<EitherF> = /* @__PURE__ */ applyOf(either, lift2);

/**
 * The values of a tuple, an array or a record of Eithers, in the same shape; or the first Left.
 *
 * @example
 * Either.all({ id: Either.right(1), name: Either.right("Ada") }); // => Either.right({ id: 1, name: "Ada" })
 * Either.all([Either.right(1), Either.left("bad")]); // => Either.left("bad")
 */
export const all: Specs.Apply.All<EitherF> = /* @__PURE__ */ allOf(either);

/**
 * Calls `f` on each item and gathers the values. It stops at the first Left, and gives that.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? Either.right(n / 2) : Either.left("odd"));
 * Either.traverse([2, 4], half); // => Either.right([1, 2])
 * pipe([2, 3], Either.traverse(half)); // => Either.left("odd")
 */
export const traverse: Traverse<EitherF> = /* @__PURE__ */ traverseOf(either);

/**
 * Splits a list into its Rights and its Lefts, in that order. With `f`, it applies that first.
 *
 * @example
 * Either.partition([Either.right(1), Either.left("bad"), Either.right(2)]); // => [[1, 2], ["bad"]]
 */
export const partition: Partition<EitherF> = /* @__PURE__ */ partitionOf(either);

/**
 * Writes steps as ordinary statements. `yield* $(step)` gives the value of a Right; at a Left the block
 * ends, its `finally` blocks run, and that is the result.
 *
 * @example
 * const sum = Either.gen(function* ($) {
 *   const a = yield* $(Either.right(1));
 *   return a + (yield* $(Either.right(2)));
 * });
 * sum; // => Either.right(3)
 */
export const gen: Specs.Gen<EitherF> = /* @__PURE__ */ genOf(either);

/**
 * `gen` for a block with parameters. The generator function is made once, so prefer this on hot paths.
 *
 * @example
 * const divide = Either.genFn(function* ($, a: number, b: number) {
 *   if (b === 0) return yield* $(Either.left("zero"));
 *   return a / b;
 * });
 * divide(6, 2); // => Either.right(3)
 */
export const genFn: Specs.GenFn<EitherF> = /* @__PURE__ */ genFnOf(either);

/**
 * A loop that can fail. Inside its success, `f` gives a Left to go on from a new seed, or a Right to stop.
 *
 * @example
 * Either.tailRec(1, (n) => Either.right(n < 100 ? Either.left(n * 2) : Either.right(n))); // => Either.right(128)
 */
export const tailRec: TailRec<EitherF> = /* @__PURE__ */ tailRecOf(either);

/**
 * An empty record, to which `bindAs` and `mapAs` add fields in a `pipe`.
 *
 * @example
 * Either.Do; // => Either.right({})
 */
export const Do: EmptyScope<EitherF> = /* @__PURE__ */ emptyScopeOf(either);

/**
 * Adds a field to the record, from a step that sees the earlier fields. The first Left is the result.
 *
 * @example
 * pipe(Either.Do, Either.bindAs("id", () => Either.right(7))); // => Either.right({ id: 7 })
 * pipe(Either.Do, Either.bindAs("id", () => Either.left("bad"))); // => Either.left("bad")
 */
export const bindAs: BindAs<EitherF> = /* @__PURE__ */ bindAsOf(either);

/**
 * Adds a field to the record, computed from the earlier fields.
 *
 * @example
 * Either.mapAs(Either.right({ side: 3 }), "area", ({ side }) => side * side); // => Either.right({ side: 3, area: 9 })
 */
export const mapAs: MapAs<EitherF> = /* @__PURE__ */ mapAsOf(either);
