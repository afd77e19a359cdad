import type * as Specs from "@preface/specs";
import { allOf, lift2Of, traverseOf } from "../../internal/error-accumulation/accumulate.js";
import { type Apply, applyOf, type Lift2 } from "../../internal/success-or-failure/chain.js";
import { type Partition, partitionOf, type Traverse } from "../../internal/success-or-failure/collect.js";
import { type ValidateF, validate, wholeList } from "./cases.js";

// Checks that do not depend on one another: every error is kept.

/**
 * The values of a tuple, an array or a record of Validates, in the same shape; or else every error, in order.
 *
 * @example
 * Validate.all({ id: Validate.valid(1), name: Validate.valid("Ada") }); // => Validate.valid({ id: 1, name: "Ada" })
 * Validate.all([Validate.error("a"), Validate.valid(1), Validate.error("b")]); // => Validate.invalid(["a", "b"])
 */
export const all: Specs.Apply.All<ValidateF> = /* @__PURE__ */ allOf(validate);

/**
 * Calls `f` on every item, and gathers the values; or else every error, in order.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? Validate.valid(n / 2) : Validate.error(n));
 * Validate.traverse([2, 4], half); // => Validate.valid([1, 2])
 * pipe([1, 2, 3], Validate.traverse(half)); // => Validate.invalid([1, 3])
 */
export const traverse: Traverse<ValidateF> = /* @__PURE__ */ traverseOf(validate);

/**
 * Merges two values with `f`, or gives the errors of both sides. That copies the two lists, so for many checks
 * use `all` or `traverse`, not a loop of this.
 *
 * @example
 * Validate.lift2(Validate.valid(1), Validate.valid(2), (a, b) => a + b); // => Validate.valid(3)
 * Validate.lift2(Validate.error("a"), Validate.error("b"), () => 0); // => Validate.invalid(["a", "b"])
 */
export const lift2: Lift2<ValidateF> = /* @__PURE__ */ lift2Of(validate);

/**
 * Applies a function inside a Validate to a value inside another, or gives the errors of both, those of the
 * function first.
 *
 * @example
 * Validate.apply(Validate.valid((n: number) => n + 1), Validate.valid(1)); // => Validate.valid(2)
 * Validate.apply(Validate.error("a"), Validate.error("b")); // => Validate.invalid(["a", "b"])
 */
export const apply: Apply<ValidateF> = /* @__PURE__ */ applyOf(validate, lift2);

/**
 * Splits a list into its values and all its errors. With `f`, it applies that first.
 *
 * @example
 * Validate.partition([Validate.valid(1), Validate.invalid(["a", "b"]), Validate.error("c")]); // => [[1], ["a", "b", "c"]]
 */
export const partition: Partition<ValidateF> = /* @__PURE__ */ partitionOf(
  validate,
  (m) => wholeList.errorIn(m),
  (lists) => lists.flat(),
);
