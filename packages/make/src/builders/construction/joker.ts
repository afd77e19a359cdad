import type { Bifunctor, Functor, HKT, JokerBifunctorF, JokerProfunctorF, Profunctor } from "@preface/specs";
import { fromBuilder } from "../../construction/from.js";
import * as OneSided from "../../construction/one-sided.js";
import { definition as functorDefinition } from "../../covariant/functor.js";
import { definition as bifunctorDefinition } from "../../profunctor/bifunctor.js";
import { definition as profunctorDefinition } from "../../profunctor/profunctor.js";

/**
 * A Functor as a Bifunctor whose contents are the second side. The first side is empty.
 *
 * @example
 * Make.Joker.toBifunctor(List.Functor).bimap([1, 2], String, (n) => -n); // => [-1, -2]
 */
export const toBifunctor: <F extends HKT, E = never>(
  functor: Functor.Core<F>,
) => Bifunctor<JokerBifunctorF<F, E>> = /* @__PURE__ */ fromBuilder(
  "Make.Joker.toBifunctor",
  bifunctorDefinition,
  [functorDefinition],
  OneSided.jokerBifunctor,
);

/**
 * A Functor as a Profunctor whose contents are the output. It never reads its input.
 *
 * @example
 * Make.Joker.toProfunctor(List.Functor).dimap([1, 2], String, (n) => -n); // => [-1, -2]
 */
export const toProfunctor: <F extends HKT, R = unknown>(
  functor: Functor.Core<F>,
) => Profunctor<JokerProfunctorF<F, R>> = /* @__PURE__ */ fromBuilder(
  "Make.Joker.toProfunctor",
  profunctorDefinition,
  [functorDefinition],
  OneSided.jokerProfunctor,
);
