import type {
  Bifunctor,
  ClownBifunctorF,
  ClownProfunctorF,
  Contravariant,
  Functor,
  HKT,
  Profunctor,
} from "@preface/specs";
import { fromBuilder } from "../../construction/from.js";
import * as OneSided from "../../construction/one-sided.js";
import { definition as contravariantDefinition } from "../../contravariant/contravariant.js";
import { definition as functorDefinition } from "../../covariant/functor.js";
import { definition as bifunctorDefinition } from "../../profunctor/bifunctor.js";
import { definition as profunctorDefinition } from "../../profunctor/profunctor.js";

/**
 * A Functor as a Bifunctor whose contents are the first side. The second side is empty.
 *
 * @example
 * Make.Clown.toBifunctor(List.Functor).bimap([1, 2], (n) => -n, String); // => [-1, -2]
 */
export const toBifunctor: <F extends HKT, E = never>(
  functor: Functor.Core<F>,
) => Bifunctor<ClownBifunctorF<F, E>> = /* @__PURE__ */ fromBuilder(
  "Make.Clown.toBifunctor",
  bifunctorDefinition,
  [functorDefinition],
  OneSided.clownBifunctor,
);

/**
 * A consumer, such as a predicate, as a Profunctor that takes an input and has no output.
 *
 * @example
 * const Tests = Make.Clown.toProfunctor(Predicate.Contravariant);
 * Tests.contramapFst((n: number) => n > 2, (text: string) => text.length)("abc"); // => true
 */
export const toProfunctor: <C extends HKT, A = never>(
  contravariant: Contravariant.Core<C>,
) => Profunctor<ClownProfunctorF<C, A>> = /* @__PURE__ */ fromBuilder(
  "Make.Clown.toProfunctor",
  profunctorDefinition,
  [contravariantDefinition],
  OneSided.clownProfunctor,
);
