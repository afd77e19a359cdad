import type { Functor, HKT, KleisliF, Profunctor } from "@preface/specs";
import { functionsBuilder } from "../../construction/from.js";
import * as Kleisli from "../../construction/kleisli.js";
import * as Composition from "../../construction/profunctor-composition.js";
import { compositionBuilder } from "../../construction/profunctor-composition.js";
import { definition as functor } from "../../covariant/functor.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { assembler } from "../../mechanism/stages.js";
import { definition } from "../../profunctor/profunctor.js";
import type { Via } from "../stage-types.js";

/**
 * Builds a Profunctor from `dimap`. Any other member can be given too, as an override.
 *
 * @example
 * const Steps = Make.Profunctor.viaDimap<Fun.FunF>({
 *   dimap: (p, pre, post) => (input) => post(p(pre(input))),
 * });
 * const length = (text: string) => text.length;
 * Steps.mapSnd(length, (n) => n > 2)("abc"); // => true
 */
export const viaDimap: <F extends HKT>(core: Profunctor.WithDimap<F>) => Profunctor<F> =
  /* @__PURE__ */ builder(definition, "viaDimap");

/**
 * Builds a Profunctor from `contramapFst` and `mapSnd`. Any other member can be given too, as an override.
 *
 * @example
 * const Steps = Make.Profunctor.viaContramapFstAndMapSnd<Fun.FunF>({
 *   contramapFst: (p, pre) => (input) => p(pre(input)),
 *   mapSnd: (p, post) => (input) => post(p(input)),
 * });
 * const length = (text: string) => text.length;
 * Steps.dimap(length, (n: number) => String(n), (digits) => digits > 2)(100); // => true
 */
export const viaContramapFstAndMapSnd: <F extends HKT>(
  core: Profunctor.WithContramapFstAndMapSnd<F>,
) => Profunctor<F> = /* @__PURE__ */ builder(definition, "viaContramapFstAndMapSnd");

/**
 * Adapts the input and the output of a function whose result is in a context, such as a list or an Option.
 * It gives what `Make.Kleisli.profunctor` does.
 *
 * @example
 * const Steps = Make.Profunctor.fromFunctor(List.Functor);
 * const signs = (n: number) => [n, -n];
 * Steps.dimap(signs, (text: string) => text.length, String)("abc"); // => ["3", "-3"]
 */
export const fromFunctor: <M extends HKT, R = unknown>(
  functor: Functor.Core<M>,
) => Profunctor<KleisliF<M, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.Profunctor.fromFunctor",
  definition,
  functor,
  Kleisli.profunctor,
);

/**
 * A Profunctor of two steps in a row, which stay apart. `link` makes such a value; call it with a function
 * to get the steps back.
 *
 * @example
 * const Two = Make.Profunctor.composition(Fun.Profunctor, Fun.Profunctor);
 * const linked = Two.link((text: string) => text.length, (n) => -n);
 * Two.mapSnd(linked, String)((first, second) => second(first("abc"))); // => "-3"
 */
export const composition: <F extends HKT, G extends HKT>(
  first: Profunctor.Core<F>,
  second: Profunctor.Core<G>,
) => Profunctor<Profunctor.Composed<F, G>> & Profunctor.Linking<F, G> = /* @__PURE__ */ compositionBuilder(
  definition,
  Composition.profunctor,
);

/**
 * The first stage of `viaDimap`: the Core alone.
 *
 * @example
 * const { dimap } = Fun.Profunctor.Core;
 * const Core = Make.Profunctor.coreViaDimap<Fun.FunF>({ dimap });
 * Core.mapSnd(Math.abs, String)(-1); // => "1"
 */
export const coreViaDimap: <F extends HKT>(core: Profunctor.WithDimap<F>) => Profunctor.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaDimap");

/**
 * The first stage of `viaContramapFstAndMapSnd`: the Core alone.
 *
 * @example
 * const { contramapFst, mapSnd } = Fun.Profunctor.Core;
 * const Core = Make.Profunctor.coreViaContramapFstAndMapSnd<Fun.FunF>({ contramapFst, mapSnd });
 * Core.dimap(Math.abs, Number, String)("-1"); // => "1"
 */
export const coreViaContramapFstAndMapSnd: <F extends HKT>(
  core: Profunctor.WithContramapFstAndMapSnd<F>,
) => Profunctor.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaContramapFstAndMapSnd");

export const via: Via<"Profunctor"> = /* @__PURE__ */ assembler(definition);
