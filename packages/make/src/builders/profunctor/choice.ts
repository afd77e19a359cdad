import type { Applicative, Choice, HKT, KleisliF, Profunctor } from "@preface/specs";
import { functionsBuilder } from "../../construction/from.js";
import * as Kleisli from "../../construction/kleisli.js";
import * as Composition from "../../construction/profunctor-composition.js";
import { compositionBuilder } from "../../construction/profunctor-composition.js";
import { definition as applicative } from "../../covariant/applicative.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { overBuilder } from "../../mechanism/over.js";
import { assembler } from "../../mechanism/stages.js";
import { definition } from "../../profunctor/choice.js";
import { definition as profunctor } from "../../profunctor/profunctor.js";
import type { Via } from "../stage-types.js";

/**
 * Builds a Choice from `dimap` and `left`. Any other member can be given too, as an override.
 *
 * @example
 * const Steps = Make.Choice.viaDimapAndLeft<Fun.FunF>({
 *   dimap: (p, pre, post) => (input) => post(p(pre(input))),
 *   left: (p) => (either) => (Either.isLeft(either) ? Either.left(p(either.left)) : either),
 * });
 * Steps.right(Math.abs)(Either.right(-1)); // => Either.right(1)
 */
export const viaDimapAndLeft: <F extends HKT>(core: Choice.WithDimapAndLeft<F>) => Choice<F> =
  /* @__PURE__ */ builder(definition, "viaDimapAndLeft");

/**
 * Builds a Choice from `dimap` and `right`. Any other member can be given too, as an override.
 *
 * @example
 * const Steps = Make.Choice.viaDimapAndRight<Fun.FunF>({
 *   dimap: (p, pre, post) => (input) => post(p(pre(input))),
 *   right: (p) => (either) => Either.map(either, p),
 * });
 * Steps.left(Math.abs)(Either.left(-1)); // => Either.left(1)
 */
export const viaDimapAndRight: <F extends HKT>(core: Choice.WithDimapAndRight<F>) => Choice<F> =
  /* @__PURE__ */ builder(definition, "viaDimapAndRight");

/**
 * Builds a Choice by adding `left` to a Profunctor. Any other member can be given too, as an override. Name
 * `F` when a member is written in place and returns a function: the compiler needs it to type that function.
 *
 * @example
 * const Steps = Make.Choice.overProfunctorViaLeft<Fun.FunF>(Fun.Profunctor, {
 *   left: (p) => (either) => (Either.isLeft(either) ? Either.left(p(either.left)) : either),
 * });
 * Steps.right(Math.abs)(Either.left(-1)); // => Either.left(-1)
 */
export const overProfunctorViaLeft: <F extends HKT>(
  profunctor: Profunctor<F>,
  extra: NoInfer<Choice.WithLeft<F>>,
) => Choice<F> = /* @__PURE__ */ overBuilder(definition, "overProfunctorViaLeft", {
  over: [profunctor],
  needs: ["left"],
});

/**
 * Builds a Choice by adding `right` to a Profunctor. Any other member can be given too, as an override. Name
 * `F` when a member is written in place and returns a function: the compiler needs it to type that function.
 *
 * @example
 * const Steps = Make.Choice.overProfunctorViaRight<Fun.FunF>(Fun.Profunctor, {
 *   right: (p) => (either) => Either.map(either, p),
 * });
 * Steps.left(Math.abs)(Either.right(-1)); // => Either.right(-1)
 */
export const overProfunctorViaRight: <F extends HKT>(
  profunctor: Profunctor<F>,
  extra: NoInfer<Choice.WithRight<F>>,
) => Choice<F> = /* @__PURE__ */ overBuilder(definition, "overProfunctorViaRight", {
  over: [profunctor],
  needs: ["right"],
});

/**
 * Runs a function whose result is in a context on one case of an Either. It gives what `Make.Kleisli.choice`
 * does.
 *
 * @example
 * const Steps = Make.Choice.fromApplicative(List.Applicative);
 * const signs = (n: number) => [n, -n];
 * Steps.left(signs)(Either.left(1)); // => [Either.left(1), Either.left(-1)]
 * Steps.left(signs)(Either.right("a")); // => [Either.right("a")]
 */
export const fromApplicative: <M extends HKT, R = unknown>(
  applicative: Applicative.Core<M>,
) => Choice<KleisliF<M, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.Choice.fromApplicative",
  definition,
  applicative,
  Kleisli.choice,
);

/**
 * A Choice of two steps in a row, which stay apart. `link` makes such a value; call it with a function to
 * get the steps back.
 *
 * @example
 * const Two = Make.Choice.composition(Fun.Choice, Fun.Choice);
 * const linked = Two.link((text: string) => text.length, (n) => -n);
 * Two.left(linked)((first, second) => second(first(Either.left("abc")))); // => Either.left(-3)
 */
export const composition: <F extends HKT, G extends HKT>(
  first: Choice.Core<F>,
  second: Choice.Core<G>,
) => Choice<Profunctor.Composed<F, G>> & Profunctor.Linking<F, G> = /* @__PURE__ */ compositionBuilder(
  definition,
  Composition.choice,
);

/**
 * The first stage of `viaDimapAndLeft`: the Core alone.
 *
 * @example
 * const { dimap, left } = Fun.Choice.Core;
 * const Core = Make.Choice.coreViaDimapAndLeft<Fun.FunF>({ dimap, left });
 * Core.right(Math.abs)(Either.right(-1)); // => Either.right(1)
 */
export const coreViaDimapAndLeft: <F extends HKT>(core: Choice.WithDimapAndLeft<F>) => Choice.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaDimapAndLeft");

/**
 * The first stage of `viaDimapAndRight`: the Core alone.
 *
 * @example
 * const { dimap, right } = Fun.Choice.Core;
 * const Core = Make.Choice.coreViaDimapAndRight<Fun.FunF>({ dimap, right });
 * Core.left(Math.abs)(Either.left(-1)); // => Either.left(1)
 */
export const coreViaDimapAndRight: <F extends HKT>(core: Choice.WithDimapAndRight<F>) => Choice.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaDimapAndRight");

export const via: Via<"Choice"> = /* @__PURE__ */ assembler(definition);
