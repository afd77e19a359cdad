import type { Contravariant, Functor, HKT } from "@preface/specs";
import { definition } from "../../contravariant/contravariant.js";
import { definition as functor } from "../../covariant/functor.js";
import { builder, coreBuilder, demandModule } from "../../mechanism/builders.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds a Contravariant from `contramap`. Any other member can be given too, as an override.
 *
 * @example
 * type Printer<R> = (input: R) => string;
 * interface PrinterF extends HKT {
 *   readonly type: Printer<this["R"]>;
 * }
 * const Printer = Make.Contravariant.viaContramap<PrinterF>({ contramap: (c, f) => (input) => c(f(input)) });
 * const euros: Printer<number> = (n) => `€${n.toFixed(2)}`;
 * const cents: Printer<number> = Printer.contramap(euros, (n) => n / 100);
 * cents(250); // => "€2.50"
 */
export const viaContramap: <F extends HKT>(core: Contravariant.WithContramap<F>) => Contravariant<F> =
  /* @__PURE__ */ builder(definition, "viaContramap");

/**
 * Consumers inside a functor, such as a list of predicates: `contramap` prepares the input of each.
 *
 * @example
 * const Rules = Make.Contravariant.composition(List.Functor, Predicate.Contravariant);
 * const rules = Rules.contramap([(n: number) => n > 2, (n: number) => n > 8], (text: string) => text.length);
 * rules.map((rule) => rule("four")); // => [true, false]
 */
export function composition<F extends HKT, G extends HKT, R = unknown>(
  outer: Functor.Core<F>,
  inner: Contravariant.Core<G>,
): Contravariant<Contravariant.Composed<F, G, R>> {
  demandModule("Make.Contravariant.composition", functor, outer);
  demandModule("Make.Contravariant.composition", definition, inner);
  return viaContramap<Contravariant.Composed<F, G, R>>({
    contramap: (consumers, f) => outer.map(consumers, (c) => inner.contramap(c, f)),
  });
}

/**
 * The first stage of `viaContramap`: the Core alone.
 *
 * @example
 * const Core = Make.Contravariant.coreViaContramap<Order.OrderF>({ contramap: Order.contramap });
 * ["ccc", "a"].sort(Core.contramap(Order.number, (text) => text.length)); // => ["a", "ccc"]
 */
export const coreViaContramap: <F extends HKT>(
  core: Contravariant.WithContramap<F>,
) => Contravariant.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaContramap");

export const operation: StageAfterCore<"Contravariant", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"Contravariant", "Infix"> = /* @__PURE__ */ stage(
  definition,
  "Infix",
);
export const via: Via<"Contravariant"> = /* @__PURE__ */ assembler(definition);
