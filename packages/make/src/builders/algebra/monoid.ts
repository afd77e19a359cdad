import type { Alternative, HKT, Kind, MonadPlus, Monoid, Pair, Semigroup } from "@preface/specs";
import { definition } from "../../algebra/monoid.js";
import { definition as semigroup, sideBySide } from "../../algebra/semigroup.js";
import { definition as alternative } from "../../covariant/alternative.js";
import { definition as monadPlus } from "../../covariant/monad-plus.js";
import { builder, coreBuilder, demandModule } from "../../mechanism/builders.js";
import { coreOverBuilder, type Foundation, overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { AlgebraStageAfterCore, AlgebraStageAfterOperation, AlgebraVia } from "../stage-types.js";

const foundation: Foundation = { over: [semigroup], needs: ["neutral"] };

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
  /* @__PURE__ */ overBuilder(definition, "overSemigroup", foundation);

/**
 * The `combine` and `neutral` of an Alternative, for one type of value. Name the constructor and that type.
 *
 * @example
 * const First = Make.Monoid.fromAlternative<Option.OptionF, number>(Option.Alternative);
 * First.reduce([Option.none, Option.some(1), Option.some(2)]); // => Option.some(1)
 */
export function fromAlternative<F extends HKT, A = unknown, E = never, R = unknown>(
  module: Alternative.Core<F>,
): Monoid<Kind<F, A, E, R>> {
  demandModule("Make.Monoid.fromAlternative", alternative, module);
  return viaCombineAndNeutral<Kind<F, A, E, R>>(module);
}

/**
 * The `combine` and `neutral` of a MonadPlus, for one type of value. Name the constructor and that type.
 *
 * @example
 * Make.Monoid.fromMonadPlus<List.ListF, number>(List.MonadPlus).times([1, 2], 2); // => [1, 2, 1, 2]
 */
export function fromMonadPlus<F extends HKT, A = unknown, E = never, R = unknown>(
  module: MonadPlus.Core<F>,
): Monoid<Kind<F, A, E, R>> {
  demandModule("Make.Monoid.fromMonadPlus", monadPlus, module);
  return viaCombineAndNeutral<Kind<F, A, E, R>>(module);
}

/**
 * Pairs, with one Monoid for each side.
 *
 * @example
 * Make.Monoid.product(Monoids.sum, Monoids.string).times([2, "a"], 3); // => [6, "aaa"]
 */
export function product<A, B>(first: Monoid.Core<A>, second: Monoid.Core<B>): Monoid<Pair<A, B>> {
  for (const side of [first, second]) demandModule("Make.Monoid.product", definition, side);
  return viaCombineAndNeutral<Pair<A, B>>({
    combine: sideBySide(first, second),
    get neutral() {
      return Object.freeze<Pair<A, B>>([first.neutral, second.neutral]);
    },
  });
}

/**
 * The first stage of `viaCombineAndNeutral`: the Core alone.
 *
 * @example
 * Make.Monoid.coreViaCombineAndNeutral<number>({ combine: (a, b) => a * b, neutral: 1 }).neutral; // => 1
 */
export const coreViaCombineAndNeutral: <A>(core: Monoid.WithCombineAndNeutral<A>) => Monoid.Core<A> =
  /* @__PURE__ */ coreBuilder(definition, "viaCombineAndNeutral");

/**
 * The first stage of `overSemigroup`: the Core alone.
 *
 * @example
 * Make.Monoid.coreOverSemigroup<number>({ combine: Math.max }, { neutral: 0 }).neutral; // => 0
 */
export const coreOverSemigroup: <A>(
  semigroup: Semigroup.Core<A>,
  extra: NoInfer<Monoid.WithNeutral<A>>,
) => Monoid.Core<A> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverSemigroup", foundation);

export const operation: AlgebraStageAfterCore<"Monoid", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: AlgebraStageAfterOperation<"Monoid", "Infix"> = /* @__PURE__ */ stage(
  definition,
  "Infix",
);
export const via: AlgebraVia<"Monoid"> = /* @__PURE__ */ assembler(definition);
