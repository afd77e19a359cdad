import type { Semigroup } from "@preface/specs";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import type {
  AlgebraStageAfterCore,
  AlgebraStageAfterOperation,
  AlgebraVia,
} from "../../mechanism/stage-types.js";
import { assembler, stage } from "../../mechanism/stages.js";
import { definition } from "../semigroup.js";

/**
 * Builds a Semigroup from `combine`. Any other member can be given too, as an override.
 *
 * @example
 * const Longest = Make.Semigroup.viaCombine<string>({ combine: (a, b) => (b.length > a.length ? b : a) });
 * Longest.reduceNonEmpty(["a", "ccc", "bb"]); // => "ccc"
 */
export const viaCombine: <A>(core: Semigroup.WithCombine<A>) => Semigroup<A> = /* @__PURE__ */ builder(
  definition,
  "viaCombine",
);

/**
 * The first stage of `viaCombine`: the Core alone.
 *
 * @example
 * Make.Semigroup.coreViaCombine<number>({ combine: Math.max }).combine(1, 2); // => 2
 */
export const coreViaCombine: <A>(core: Semigroup.WithCombine<A>) => Semigroup.Core<A> =
  /* @__PURE__ */ coreBuilder(definition, "viaCombine");

export const operation: AlgebraStageAfterCore<"Semigroup", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: AlgebraStageAfterOperation<"Semigroup", "Infix"> = /* @__PURE__ */ stage(
  definition,
  "Infix",
);
export const via: AlgebraVia<"Semigroup"> = /* @__PURE__ */ assembler(definition);
