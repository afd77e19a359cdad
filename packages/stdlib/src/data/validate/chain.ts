import type * as Specs from "@preface/specs";
import { type BindValue, bindOf, type MapValue, mapOf } from "../../internal/error-accumulation/core.js";
import {
  type Join,
  joinOf,
  type TailRec,
  type Tap,
  tailRecOf,
  tapOf,
} from "../../internal/success-or-failure/chain.js";
import { genFnOf, genOf } from "../../internal/success-or-failure/gen.js";
import {
  type BindAs,
  bindAsOf,
  type EmptyScope,
  emptyScopeOf,
  type MapAs,
  mapAsOf,
} from "../../internal/success-or-failure/scope.js";
import { type ValidateF, validate } from "./cases.js";

// Steps that need the value before them: they stop at the first Invalid.

/**
 * Changes the value of a Valid. An Invalid stays as it is.
 *
 * @example
 * Validate.map(Validate.valid(2), (n) => n * 10); // => Validate.valid(20)
 */
export const map: MapValue<ValidateF> = /* @__PURE__ */ mapOf(validate);

/**
 * Continues from a Valid with a check that needs its value. After an Invalid there is no value, so that check
 * is not made and reports nothing. For checks that are independent, use `all`.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? Validate.valid(n / 2) : Validate.error("odd"));
 * Validate.bind(Validate.valid(6), half); // => Validate.valid(3)
 * pipe(Validate.error("missing"), Validate.bind(half)); // => Validate.error("missing")
 */
export const bind: BindValue<ValidateF> = /* @__PURE__ */ bindOf(validate);

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * Validate.flatMap(Validate.valid(1), (n) => Validate.valid(n + 1)); // => Validate.valid(2)
 */
export const flatMap: BindValue<ValidateF> = bind;

/**
 * Calls `f` with the value of a Valid, and keeps that value. If `f` gives an Invalid, that is the result;
 * anything else that it gives is ignored.
 *
 * @example
 * Validate.tap(Validate.valid(1), () => Validate.valid("fine")); // => Validate.valid(1)
 * pipe(Validate.valid(1), Validate.tap(() => Validate.error("taken"))); // => Validate.error("taken")
 */
export const tap: Tap<ValidateF> = /* @__PURE__ */ tapOf(validate);

/**
 * Flattens a Validate inside a Validate.
 *
 * @example
 * Validate.join(Validate.valid(Validate.valid(1))); // => Validate.valid(1)
 */
export const join: Join<ValidateF> = /* @__PURE__ */ joinOf(validate);

/**
 * Writes steps as ordinary statements. `yield* $(step)` gives the value of a Valid. The block ends at the first
 * Invalid, once its `finally` blocks have run: to report several checks together, make one step of them with `all`.
 *
 * @example
 * const span = Validate.gen(function* ($) {
 *   const [from, to] = yield* $(Validate.all([Validate.valid(5), Validate.valid(2)]));
 *   return from <= to ? to - from : yield* $(Validate.error("backwards"));
 * });
 * span; // => Validate.error("backwards")
 */
export const gen: Specs.Gen<ValidateF> = /* @__PURE__ */ genOf(validate);

/**
 * `gen` for a block with parameters. The generator function is made once, so prefer this on hot paths.
 *
 * @example
 * const divide = Validate.genFn(function* ($, a: number, b: number) {
 *   if (b === 0) return yield* $(Validate.error("zero"));
 *   return a / b;
 * });
 * divide(6, 2); // => Validate.valid(3)
 */
export const genFn: Specs.GenFn<ValidateF> = /* @__PURE__ */ genFnOf(validate);

/**
 * A loop that ends at the first Invalid. Inside its Valid, `f` gives a Left to go on from a new seed, or a Right
 * to stop.
 *
 * @example
 * Validate.tailRec(1, (n) => Validate.valid(n < 100 ? Either.left(n * 2) : Either.right(n))); // => Validate.valid(128)
 */
export const tailRec: TailRec<ValidateF> = /* @__PURE__ */ tailRecOf(validate);

/**
 * An empty record, to which `bindAs` and `mapAs` add fields in a `pipe`.
 *
 * @example
 * Validate.Do; // => Validate.valid({})
 */
export const Do: EmptyScope<ValidateF> = /* @__PURE__ */ emptyScopeOf(validate);

/**
 * Adds a field to the record, from a check that sees the earlier fields. After an Invalid, it is not made.
 *
 * @example
 * pipe(Validate.Do, Validate.bindAs("id", () => Validate.valid(7))); // => Validate.valid({ id: 7 })
 */
export const bindAs: BindAs<ValidateF> = /* @__PURE__ */ bindAsOf(validate);

/**
 * Adds a field to the record, computed from the earlier fields.
 *
 * @example
 * Validate.mapAs(Validate.valid({ side: 3 }), "area", ({ side }) => side * side); // => Validate.valid({ side: 3, area: 9 })
 */
export const mapAs: MapAs<ValidateF> = /* @__PURE__ */ mapAsOf(validate);
