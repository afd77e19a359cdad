import type { Decidable, Divisible, HKT } from "@preface/specs";
import { definition } from "../../contravariant/decidable.js";
import { definition as divisible } from "../../contravariant/divisible.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds a Decidable from `divide`, `conquer`, `lose` and `choose`. Any other member can be given too, as an
 * override.
 *
 * @example
 * const { divide, conquer, lose, choose } = Order.Decidable.Core;
 * const Orders = Make.Decidable.viaDivideAndConquer<Order.OrderF>({ divide, conquer, lose, choose });
 * Orders.chosen(Order.number, Order.string)(Either.left(9), Either.right("a")); // => -1
 */
export const viaDivideAndConquer: <F extends HKT>(core: Decidable.WithDivideAndConquer<F>) => Decidable<F> =
  /* @__PURE__ */ builder(definition, "viaDivideAndConquer");

/**
 * Builds a Decidable from `contramap`, `divide`, `conquer`, `lose` and `choose`. Any other member can be given
 * too, as an override.
 *
 * @example
 * const Tests = Make.Decidable.viaContramapAndDivideAndConquer<Predicate.PredicateF>(Predicate.Decidable.Core);
 * Tests.chosen(Predicate.is(0), Predicate.is(""))(Either.right("")); // => true
 */
export const viaContramapAndDivideAndConquer: <F extends HKT>(
  core: Decidable.WithContramapAndDivideAndConquer<F>,
) => Decidable<F> = /* @__PURE__ */ builder(definition, "viaContramapAndDivideAndConquer");

/**
 * Builds a Decidable by adding `lose` and `choose` to a Divisible.
 *
 * @example
 * const Tests = Make.Decidable.overDivisible<Predicate.PredicateF>(Predicate.Divisible, {
 *   lose: (f) => f,
 *   choose: (c, d, f) => (input) => Either.match(f(input), { Left: c, Right: d }),
 * });
 * Tests.chosen(Predicate.is(0), Tests.lost)(Either.left(0)); // => true
 */
export const overDivisible: <F extends HKT>(
  divisible: Divisible<F>,
  extra: NoInfer<Decidable.WithLoseAndChoose<F>>,
) => Decidable<F> = /* @__PURE__ */ overBuilder(definition, "overDivisible", {
  over: [divisible],
  needs: ["lose", "choose"],
});

/**
 * The first stage of `viaDivideAndConquer`: the Core alone, with `contramap` derived.
 *
 * @example
 * const { divide, conquer, lose, choose } = Order.Decidable.Core;
 * const Core = Make.Decidable.coreViaDivideAndConquer<Order.OrderF>({ divide, conquer, lose, choose });
 * [-3, 2].sort(Core.contramap(Order.number, Math.abs)); // => [2, -3]
 */
export const coreViaDivideAndConquer: <F extends HKT>(
  core: Decidable.WithDivideAndConquer<F>,
) => Decidable.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaDivideAndConquer");

/**
 * The first stage of `viaContramapAndDivideAndConquer`: the Core alone.
 *
 * @example
 * Make.Decidable.coreViaContramapAndDivideAndConquer<Order.OrderF>(Order.Decidable.Core).conquer(1, 2); // => 0
 */
export const coreViaContramapAndDivideAndConquer: <F extends HKT>(
  core: Decidable.WithContramapAndDivideAndConquer<F>,
) => Decidable.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaContramapAndDivideAndConquer");

export const operation: StageAfterCore<"Decidable", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"Decidable", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const via: Via<"Decidable"> = /* @__PURE__ */ assembler(definition);
