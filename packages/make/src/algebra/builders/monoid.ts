import type { Monoid, Semigroup } from "@preface/specs";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { overBuilder } from "../../mechanism/over.js";
import type {
  AlgebraStageAfterCore,
  AlgebraStageAfterOperation,
  AlgebraVia,
} from "../../mechanism/stage-types.js";
import { assembler, stage } from "../../mechanism/stages.js";
import { definition } from "../monoid.js";
import { definition as semigroup } from "../semigroup.js";

/**
 * Builds a Monoid from `combine` and `neutral`. Any other member can be given too, as an override.
 *
 * @example
 * const Text = Make.Monoid.viaCombineAndNeutral<string>({ combine: (a, b) => a + b, neutral: "" });
 * Text.times("ab", 3); // => "ababab"
 */
export const viaCombineAndNeutral: <A>(core: Monoid.WithCombineAndNeutral<A>) => Monoid<A> =
  /* @__PURE__ */ builder(definition, "viaCombineAndNeutral");

/**
 * Builds a Monoid by adding `neutral` to a Semigroup.
 *
 * @example
 * const Largest = Make.Semigroup.viaCombine<number>({ combine: Math.max });
 * Make.Monoid.overSemigroup(Largest, { neutral: -Infinity }).reduce([]); // => -Infinity
 */
export const overSemigroup: <A>(semigroup: Semigroup<A>, extra: NoInfer<Monoid.WithNeutral<A>>) => Monoid<A> =
  /* @__PURE__ */ overBuilder(definition, "overSemigroup", { over: [semigroup], needs: ["neutral"] });

/**
 * The first stage of `viaCombineAndNeutral`: the Core alone.
 *
 * @example
 * Make.Monoid.coreViaCombineAndNeutral<number>({ combine: (a, b) => a * b, neutral: 1 }).neutral; // => 1
 */
export const coreViaCombineAndNeutral: <A>(core: Monoid.WithCombineAndNeutral<A>) => Monoid.Core<A> =
  /* @__PURE__ */ coreBuilder(definition, "viaCombineAndNeutral");

export const operation: AlgebraStageAfterCore<"Monoid", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: AlgebraStageAfterOperation<"Monoid", "Infix"> = /* @__PURE__ */ stage(
  definition,
  "Infix",
);
export const via: AlgebraVia<"Monoid"> = /* @__PURE__ */ assembler(definition);
