import type { HKT, Kind, Traversable } from "@preface/specs";
import { aFunction, aModule, anything } from "../mechanism/checks.js";
import type { DefinitionOf, Members } from "../mechanism/definition.js";
import { twoForms } from "../mechanism/two-forms.js";
import { traverseInTurn } from "../sequencing/loops.js";
import * as Foldable from "./foldable.js";
import * as Functor from "./functor.js";
import { aMonad } from "./monad.js";
import { hole, openPlan, planning } from "./plan.js";

type Core<F extends HKT> = Traversable.Core<F>;

/** A container's values, and the function that puts new values in their places. */
function takeApart<F extends HKT, A, E, R>(M: Core<F>, ta: Kind<F, A, E, R>) {
  const [items, fill] = openPlan<A, unknown>(M.traverse(planning())(ta, hole));
  // The shape does not depend on the values, so it can be filled with values of any type.
  return { items, fill: fill as <B>(values: readonly B[]) => Kind<F, B, E, R> };
}

function core<F extends HKT>(M: Core<F>, given: Partial<Core<F>>): Omit<Core<F>, "traverse"> {
  const folds = Foldable.core(M);
  return {
    ...folds,
    map: (ta, f) => {
      const { items, fill } = takeApart(M, ta);
      return fill(items.map((a) => f(a)));
    },
    foldRight: given.foldMapWith
      ? folds.foldRight
      : (ta, initial, f) => takeApart(M, ta).items.reduceRight((rest, a) => f(a, rest), initial),
  };
}

function operation<F extends HKT>(M: Core<F> & Traversable.Operation<F>): Traversable.Operation<F> {
  return {
    ...Functor.operation(M),
    ...Foldable.operation(M),
    sequence: (G) => (ta) => M.traverse(G)(ta, (step) => step),
    traverseM: (G) => (ta, f) => {
      const { items, fill } = takeApart(M, ta);
      return G.map(traverseInTurn(G, items, f), fill);
    },
  };
}

/** In `traverse(A)(ta, f)`, the second call has its checks and both calling forms too. */
function finish(module: Members): void {
  const visiting = { ta: anything, f: aFunction };
  const secondCalls = { traverse: visiting, traverseM: visiting, sequence: { ta: anything } };
  for (const [name, parameters] of Object.entries(secondCalls)) {
    const first = module[name] as (effect: unknown) => unknown;
    module[name] = (effect: unknown) => twoForms(`Traversable.${name}(…)`, parameters, first(effect));
  }
}

export const definition: DefinitionOf<Traversable<HKT>> = {
  name: "Traversable",
  parents: [Functor.definition, Foldable.definition],
  cores: { viaTraverse: ["traverse"] },
  derive: { Core: core, Operation: operation, Infix: Functor.infix, Syntax: Functor.syntax },
  finish,
  checks: {
    applicative: /* @__PURE__ */ aModule(
      "an Applicative, such as Option.Applicative",
      "pure",
      "lift2",
      "all",
    ),
    monad: aMonad,
  },
  Core: { traverse: ["applicative"] },
  Operation: { traverseM: ["monad"], sequence: ["applicative"] },
};
