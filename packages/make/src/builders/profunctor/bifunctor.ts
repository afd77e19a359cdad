import type { Bifunctor, Functor, HKT, JokerBifunctorF, ProductF, SumF } from "@preface/specs";
import { fromBuilder } from "../../construction/from.js";
import * as OneSided from "../../construction/one-sided.js";
import * as Two from "../../construction/two-bifunctors.js";
import { definition as functor } from "../../covariant/functor.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { assembler, stage } from "../../mechanism/stages.js";
import { definition } from "../../profunctor/bifunctor.js";
import type { StageAfterCore, Via } from "../stage-types.js";

/**
 * Builds a Bifunctor from `bimap`. Any other member can be given too, as an override.
 *
 * @example
 * const Both = Make.Bifunctor.viaBimap<Pair.PairF>({ bimap: ([e, a], f, g) => [f(e), g(a)] });
 * Both.mapFst(["ab", 1], (text) => text.length); // => [2, 1]
 */
export const viaBimap: <F extends HKT>(core: Bifunctor.WithBimap<F>) => Bifunctor<F> =
  /* @__PURE__ */ builder(definition, "viaBimap");

/**
 * Builds a Bifunctor from `mapFst` and `mapSnd`. Any other member can be given too, as an override.
 *
 * @example
 * const Both = Make.Bifunctor.viaMapFstAndMapSnd<Pair.PairF>({
 *   mapFst: ([e, a], f) => [f(e), a],
 *   mapSnd: ([e, a], f) => [e, f(a)],
 * });
 * Both.bimap(["ab", 1], (text) => text.length, (n) => -n); // => [2, -1]
 */
export const viaMapFstAndMapSnd: <F extends HKT>(core: Bifunctor.WithMapFstAndMapSnd<F>) => Bifunctor<F> =
  /* @__PURE__ */ builder(definition, "viaMapFstAndMapSnd");

/**
 * A Functor as a Bifunctor whose contents are the second side. It gives what `Make.Joker.toBifunctor` does.
 *
 * @example
 * Make.Bifunctor.fromFunctor(List.Functor).mapSnd([1, 2], (n) => -n); // => [-1, -2]
 */
export const fromFunctor: <F extends HKT, E = never>(
  functor: Functor.Core<F>,
) => Bifunctor<JokerBifunctorF<F, E>> = /* @__PURE__ */ fromBuilder(
  "Make.Bifunctor.fromFunctor",
  definition,
  [functor],
  OneSided.jokerBifunctor,
);

/**
 * A pair of two Functors: the contents of one are the first side, and those of the other are the second.
 *
 * @example
 * const Both = Make.Bifunctor.fromFunctorsProduct(List.Functor, Option.Functor);
 * Both.bimap([["ab"], Option.some(1)], (text) => text.length, (n) => -n); // => [[2], Option.some(-1)]
 */
export const fromFunctorsProduct: <F extends HKT, G extends HKT, E = never>(
  first: Functor.Core<F>,
  second: Functor.Core<G>,
) => Bifunctor<Bifunctor.FunctorsProduct<F, G, E>> = /* @__PURE__ */ fromBuilder(
  "Make.Bifunctor.fromFunctorsProduct",
  definition,
  [functor, functor],
  Two.functorsProduct,
);

/**
 * One of two Functors: the contents of a Left are the first side, and those of a Right are the second.
 *
 * @example
 * const OneOf = Make.Bifunctor.fromFunctorsSum(List.Functor, Option.Functor);
 * OneOf.mapFst(Either.left(["ab"]), (text) => text.length); // => Either.left([2])
 */
export const fromFunctorsSum: <F extends HKT, G extends HKT, E = never>(
  first: Functor.Core<F>,
  second: Functor.Core<G>,
) => Bifunctor<Bifunctor.FunctorsSum<F, G, E>> = /* @__PURE__ */ fromBuilder(
  "Make.Bifunctor.fromFunctorsSum",
  definition,
  [functor, functor],
  Two.functorsSum,
);

/**
 * A pair of two Bifunctors, which change together.
 *
 * @example
 * const Both = Make.Bifunctor.product(Pair.Bifunctor, Pair.Bifunctor);
 * Both.mapSnd([["a", 1], ["b", 2]], (n) => -n); // => [["a", -1], ["b", -2]]
 */
export const product: <F extends HKT, G extends HKT>(
  first: Bifunctor.Core<F>,
  second: Bifunctor.Core<G>,
) => Bifunctor<ProductF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Bifunctor.product",
  definition,
  [definition, definition],
  Two.product,
);

/**
 * One of two Bifunctors, in a Left or a Right.
 *
 * @example
 * const OneOf = Make.Bifunctor.sum(Pair.Bifunctor, Make.Bifunctor.fromFunctor(List.Functor));
 * OneOf.mapSnd(Either.right([1, 2]), (n) => -n); // => Either.right([-1, -2])
 */
export const sum: <F extends HKT, G extends HKT>(
  first: Bifunctor.Core<F>,
  second: Bifunctor.Core<G>,
) => Bifunctor<SumF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Bifunctor.sum",
  definition,
  [definition, definition],
  Two.sum,
);

/**
 * The first stage of `viaBimap`: the Core alone.
 *
 * @example
 * const Core = Make.Bifunctor.coreViaBimap<Pair.PairF>({ bimap: Pair.bimap });
 * Core.mapSnd(["a", 1], (n) => n + 1); // => ["a", 2]
 */
export const coreViaBimap: <F extends HKT>(core: Bifunctor.WithBimap<F>) => Bifunctor.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaBimap");

/**
 * The first stage of `viaMapFstAndMapSnd`: the Core alone.
 *
 * @example
 * const { mapFst, mapSnd } = Pair.Bifunctor.Core;
 * const Core = Make.Bifunctor.coreViaMapFstAndMapSnd<Pair.PairF>({ mapFst, mapSnd });
 * Core.bimap([1, 2], String, (n) => -n); // => ["1", -2]
 */
export const coreViaMapFstAndMapSnd: <F extends HKT>(
  core: Bifunctor.WithMapFstAndMapSnd<F>,
) => Bifunctor.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaMapFstAndMapSnd");

export const operation: StageAfterCore<"Bifunctor", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const via: Via<"Bifunctor"> = /* @__PURE__ */ assembler(definition);
