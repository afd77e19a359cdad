import type { Contravariant, Divisible, HKT } from "@preface/specs";
import { definition as contravariant } from "../../contravariant/contravariant.js";
import { definition } from "../../contravariant/divisible.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds a Divisible from `divide` and `conquer`. Any other member can be given too, as an override.
 *
 * @example
 * type Printer<R> = (input: R) => string;
 * interface PrinterF extends HKT {
 *   readonly type: Printer<this["R"]>;
 * }
 * const Printer = Make.Divisible.viaDivideAndConquer<PrinterF>({
 *   conquer: () => "",
 *   divide: (c, d, f) => (input) => {
 *     const [x, y] = f(input);
 *     return c(x) + d(y);
 *   },
 * });
 * const kilos = Printer.feedLeft((n: number) => n.toFixed(1), () => " kg");
 * kilos(2); // => "2.0 kg"
 */
export const viaDivideAndConquer: <F extends HKT>(core: Divisible.WithDivideAndConquer<F>) => Divisible<F> =
  /* @__PURE__ */ builder(definition, "viaDivideAndConquer");

/**
 * Builds a Divisible from `contramap`, `divide` and `conquer`. Any other member can be given too, as an override.
 *
 * @example
 * const { contramap, divide, conquer } = Order.Divisible.Core;
 * const Orders = Make.Divisible.viaContramapAndDivideAndConquer<Order.OrderF>({ contramap, divide, conquer });
 * Orders.divided(Order.number, Order.string)([1, "b"], [1, "a"]); // => 1
 */
export const viaContramapAndDivideAndConquer: <F extends HKT>(
  core: Divisible.WithContramapAndDivideAndConquer<F>,
) => Divisible<F> = /* @__PURE__ */ builder(definition, "viaContramapAndDivideAndConquer");

/**
 * Builds a Divisible by adding `divide` and `conquer` to a Contravariant.
 *
 * @example
 * const Any = Make.Divisible.overContravariant<Predicate.PredicateF>(Predicate.Contravariant, {
 *   conquer: () => false,
 *   divide: (c, d, f) => (input) => c(f(input)[0]) || d(f(input)[1]),
 * });
 * Any.divided(Predicate.is(0), Predicate.is(""))([1, ""]); // => true
 */
export const overContravariant: <F extends HKT>(
  contravariant: Contravariant<F>,
  extra: NoInfer<Divisible.WithDivideAndConquer<F>>,
) => Divisible<F> = /* @__PURE__ */ overBuilder(definition, "overContravariant", {
  over: [contravariant],
  needs: ["divide", "conquer"],
});

/**
 * The first stage of `viaDivideAndConquer`: the Core alone, with `contramap` derived.
 *
 * @example
 * const { divide, conquer } = Order.Divisible.Core;
 * const Core = Make.Divisible.coreViaDivideAndConquer<Order.OrderF>({ divide, conquer });
 * [-3, 2].sort(Core.contramap(Order.number, Math.abs)); // => [2, -3]
 */
export const coreViaDivideAndConquer: <F extends HKT>(
  core: Divisible.WithDivideAndConquer<F>,
) => Divisible.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaDivideAndConquer");

/**
 * The first stage of `viaContramapAndDivideAndConquer`: the Core alone.
 *
 * @example
 * Make.Divisible.coreViaContramapAndDivideAndConquer<Order.OrderF>(Order.Divisible.Core).conquer(1, 2); // => 0
 */
export const coreViaContramapAndDivideAndConquer: <F extends HKT>(
  core: Divisible.WithContramapAndDivideAndConquer<F>,
) => Divisible.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaContramapAndDivideAndConquer");

export const operation: StageAfterCore<"Divisible", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"Divisible", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const via: Via<"Divisible"> = /* @__PURE__ */ assembler(definition);
