import type { Applicative, HKT } from "@preface/specs";
import { builder } from "../mechanism/builders.js";
import { type DefinitionOf, onEachRead } from "../mechanism/definition.js";
import { allVia } from "../sequencing/all.js";
import * as Apply from "./apply.js";
import * as Functor from "./functor.js";

type Core<F extends HKT> = Applicative.Core<F>;

export function core<F extends HKT>(M: Core<F>, given: Partial<Core<F>>): Omit<Core<F>, "pure"> {
  return {
    ...Apply.core(M, given),
    map: given.apply
      ? (fa, f) => M.apply(M.pure(f), fa)
      : (fa, f) => M.lift2(M.pure(undefined), fa, (_, a) => f(a)),
  };
}

export function syntax<F extends HKT>(M: Core<F> & Applicative.Operation<F>): Applicative.Syntax<F> {
  return { ...Functor.syntax(M), all: allVia(M, M.pure), Do: onEachRead(() => M.pure(Object.freeze({}))) };
}

export const definition: DefinitionOf<Applicative<HKT>> = {
  name: "Applicative",
  parents: [Apply.definition],
  cores: {
    viaPureAndApply: ["pure", "apply"],
    viaPureMapAndProduct: ["pure", "map", "product"],
    viaPureAndLift2: ["pure", "lift2"],
  },
  derive: { Core: core, Operation: Apply.operation, Infix: Apply.infix, Syntax: syntax },
  Core: { pure: ["a"] },
  Syntax: { all: ["shape"], Do: "value" },
};

export const viaLift2: <F extends HKT>(core: Applicative.WithPureAndLift2<F>) => Applicative<F> =
  /* @__PURE__ */ builder(definition, "viaPureAndLift2");
