import type { Bifunctor, Functor, HKT, JoinF } from "@preface/specs";
import { fromBuilder } from "../../construction/from.js";
import * as OneSided from "../../construction/one-sided.js";
import { definition as functorDefinition } from "../../covariant/functor.js";
import { definition as bifunctorDefinition } from "../../profunctor/bifunctor.js";

/**
 * A Bifunctor with one type on both sides, as a Functor: `map` changes both.
 *
 * @example
 * Make.Join.functor(Pair.Bifunctor).map([1, 2], (n) => n * 10); // => [10, 20]
 */
export const functor: <F extends HKT>(bifunctor: Bifunctor.Core<F>) => Functor<JoinF<F>> =
  /* @__PURE__ */ fromBuilder("Make.Join.functor", functorDefinition, [bifunctorDefinition], OneSided.join);
