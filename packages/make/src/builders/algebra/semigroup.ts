import type { Alt, Alternative, HKT, Kind, MonadPlus, Pair, Semigroup } from "@preface/specs";
import { definition, sideBySide } from "../../algebra/semigroup.js";
import { definition as alt } from "../../covariant/alt.js";
import { definition as alternative } from "../../covariant/alternative.js";
import { definition as monadPlus } from "../../covariant/monad-plus.js";
import { builder, coreBuilder, demandModule } from "../../mechanism/builders.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { AlgebraStageAfterCore, AlgebraStageAfterOperation, AlgebraVia } from "../stage-types.js";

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
 * The `combine` of an Alt, for one type of value. Name the constructor and that type.
 *
 * @example
 * const First = Make.Semigroup.fromAlt<Option.OptionF, number>(Option.Alt);
 * First.combine(Option.some(1), Option.some(2)); // => Option.some(1)
 */
export function fromAlt<F extends HKT, A = unknown, E = never, R = unknown>(
  module: Alt.Core<F>,
): Semigroup<Kind<F, A, E, R>> {
  demandModule("Make.Semigroup.fromAlt", alt, module);
  return viaCombine<Kind<F, A, E, R>>(module);
}

/**
 * The `combine` of an Alternative, for one type of value. To keep `neutral` too, make a Monoid of it.
 *
 * @example
 * Make.Semigroup.fromAlternative<List.ListF, number>(List.Alternative).reduceNonEmpty([[1], [2, 3]]); // => [1, 2, 3]
 */
export function fromAlternative<F extends HKT, A = unknown, E = never, R = unknown>(
  module: Alternative.Core<F>,
): Semigroup<Kind<F, A, E, R>> {
  demandModule("Make.Semigroup.fromAlternative", alternative, module);
  return viaCombine<Kind<F, A, E, R>>(module);
}

/**
 * The `combine` of a MonadPlus, for one type of value. To keep `neutral` too, make a Monoid of it.
 *
 * @example
 * Make.Semigroup.fromMonadPlus<List.ListF, string>(List.MonadPlus).combine(["a"], ["b"]); // => ["a", "b"]
 */
export function fromMonadPlus<F extends HKT, A = unknown, E = never, R = unknown>(
  module: MonadPlus.Core<F>,
): Semigroup<Kind<F, A, E, R>> {
  demandModule("Make.Semigroup.fromMonadPlus", monadPlus, module);
  return viaCombine<Kind<F, A, E, R>>(module);
}

/**
 * Pairs, with one Semigroup for each side.
 *
 * @example
 * Make.Semigroup.product(Monoids.min, Monoids.max).reduceNonEmpty([[3, 3], [1, 1], [2, 2]]); // => [1, 3]
 */
export function product<A, B>(first: Semigroup.Core<A>, second: Semigroup.Core<B>): Semigroup<Pair<A, B>> {
  for (const side of [first, second]) demandModule("Make.Semigroup.product", definition, side);
  return viaCombine({ combine: sideBySide(first, second) });
}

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
