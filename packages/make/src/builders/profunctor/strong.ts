import type { Functor, HKT, KleisliF, Monad, Profunctor, Strong } from "@preface/specs";
import { functionsBuilder } from "../../construction/from.js";
import * as Kleisli from "../../construction/kleisli.js";
import * as Composition from "../../construction/profunctor-composition.js";
import { compositionBuilder } from "../../construction/profunctor-composition.js";
import { definition as functor } from "../../covariant/functor.js";
import { definition as monad } from "../../covariant/monad.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import { definition as profunctor } from "../../profunctor/profunctor.js";
import { definition } from "../../profunctor/strong.js";
import type { StageAfterCore, Via } from "../stage-types.js";

/**
 * Builds a Strong from `dimap` and `fst`. Any other member can be given too, as an override.
 *
 * @example
 * const Steps = Make.Strong.viaDimapAndFst<Fun.FunF>({
 *   dimap: (p, pre, post) => (input) => post(p(pre(input))),
 *   fst: (p) => ([input, other]) => [p(input), other],
 * });
 * Steps.snd(Math.abs)(["a", -1]); // => ["a", 1]
 */
export const viaDimapAndFst: <F extends HKT>(core: Strong.WithDimapAndFst<F>) => Strong<F> =
  /* @__PURE__ */ builder(definition, "viaDimapAndFst");

/**
 * Builds a Strong from `dimap` and `snd`. Any other member can be given too, as an override.
 *
 * @example
 * const Steps = Make.Strong.viaDimapAndSnd<Fun.FunF>({
 *   dimap: (p, pre, post) => (input) => post(p(pre(input))),
 *   snd: (p) => ([other, input]) => [other, p(input)],
 * });
 * Steps.fst(Math.abs)([-1, "a"]); // => [1, "a"]
 */
export const viaDimapAndSnd: <F extends HKT>(core: Strong.WithDimapAndSnd<F>) => Strong<F> =
  /* @__PURE__ */ builder(definition, "viaDimapAndSnd");

/**
 * Builds a Strong by adding `fst` to a Profunctor. Any other member can be given too, as an override. Name
 * `F` when a member is written in place and returns a function: the compiler needs it to type that function.
 *
 * @example
 * const Steps = Make.Strong.overProfunctorViaFst<Fun.FunF>(Fun.Profunctor, {
 *   fst: (p) => ([input, other]) => [p(input), other],
 * });
 * Steps.strong(Math.abs, (input, output) => `|${input}| = ${output}`)(-1); // => "|-1| = 1"
 */
export const overProfunctorViaFst: <F extends HKT>(
  profunctor: Profunctor<F>,
  extra: NoInfer<Strong.WithFst<F>>,
) => Strong<F> = /* @__PURE__ */ overBuilder(definition, "overProfunctorViaFst", {
  over: [profunctor],
  needs: ["fst"],
});

/**
 * Builds a Strong by adding `snd` to a Profunctor. Any other member can be given too, as an override. Name
 * `F` when a member is written in place and returns a function: the compiler needs it to type that function.
 *
 * @example
 * const Steps = Make.Strong.overProfunctorViaSnd<Fun.FunF>(Fun.Profunctor, {
 *   snd: (p) => ([other, input]) => [other, p(input)],
 * });
 * Steps.uncurry((a: number) => (b: number) => a - b)([5, 2]); // => 3
 */
export const overProfunctorViaSnd: <F extends HKT>(
  profunctor: Profunctor<F>,
  extra: NoInfer<Strong.WithSnd<F>>,
) => Strong<F> = /* @__PURE__ */ overBuilder(definition, "overProfunctorViaSnd", {
  over: [profunctor],
  needs: ["snd"],
});

/**
 * Runs a function whose result is in a context on one half of a pair. It gives what `Make.Kleisli.strong`
 * does.
 *
 * @example
 * const Steps = Make.Strong.fromFunctor(List.Functor);
 * const signs = (n: number) => [n, -n];
 * Steps.fst(signs)([1, "a"]); // => [[1, "a"], [-1, "a"]]
 */
export const fromFunctor: <M extends HKT, R = unknown>(functor: Functor.Core<M>) => Strong<KleisliF<M, R>> =
  /* @__PURE__ */ functionsBuilder("Make.Strong.fromFunctor", definition, functor, Kleisli.strong);

/**
 * Runs a function whose result is in a context on one half of a pair. It gives what `Make.Kleisli.strong`
 * does.
 *
 * @example
 * const Steps = Make.Strong.fromMonad(List.Monad);
 * const signs = (n: number) => [n, -n];
 * Steps.fst(signs)([1, "a"]); // => [[1, "a"], [-1, "a"]]
 */
export const fromMonad: <M extends HKT, R = unknown>(monad: Monad.Core<M>) => Strong<KleisliF<M, R>> =
  /* @__PURE__ */ functionsBuilder("Make.Strong.fromMonad", definition, monad, Kleisli.strong);

/**
 * A Strong of two steps in a row, which stay apart. `link` makes such a value; call it with a function to
 * get the steps back.
 *
 * @example
 * const Two = Make.Strong.composition(Fun.Strong, Fun.Strong);
 * const linked = Two.link((text: string) => text.length, (n) => -n);
 * Two.fst(linked)((first, second) => second(first(["abc", true]))); // => [-3, true]
 */
export const composition: <F extends HKT, G extends HKT>(
  first: Strong.Core<F>,
  second: Strong.Core<G>,
) => Strong<Profunctor.Composed<F, G>> & Profunctor.Linking<F, G> = /* @__PURE__ */ compositionBuilder(
  definition,
  Composition.strong,
);

/**
 * The first stage of `viaDimapAndFst`: the Core alone.
 *
 * @example
 * const { dimap, fst } = Fun.Strong.Core;
 * const Core = Make.Strong.coreViaDimapAndFst<Fun.FunF>({ dimap, fst });
 * Core.snd(Math.abs)(["a", -1]); // => ["a", 1]
 */
export const coreViaDimapAndFst: <F extends HKT>(core: Strong.WithDimapAndFst<F>) => Strong.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaDimapAndFst");

/**
 * The first stage of `viaDimapAndSnd`: the Core alone.
 *
 * @example
 * const { dimap, snd } = Fun.Strong.Core;
 * const Core = Make.Strong.coreViaDimapAndSnd<Fun.FunF>({ dimap, snd });
 * Core.fst(Math.abs)([-1, "a"]); // => [1, "a"]
 */
export const coreViaDimapAndSnd: <F extends HKT>(core: Strong.WithDimapAndSnd<F>) => Strong.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaDimapAndSnd");

export const operation: StageAfterCore<"Strong", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const via: Via<"Strong"> = /* @__PURE__ */ assembler(definition);
