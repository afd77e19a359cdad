import type { Functor, HKT, WithField } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";

type Module<F extends HKT> = Functor.Core<F> & Functor.Operation<F>;

/** A copy of `scope` with one more field. The compiler widens a computed key to `string`, hence the cast. */
export function withField<S, N extends string, B>(scope: S, name: N, value: B): WithField<S, N, B> {
  return { ...scope, [name]: value } as WithField<S, N, B>;
}

export function operation<F extends HKT>(M: Module<F>): Functor.Operation<F> {
  return {
    replace: (fa, b) => M.map(fa, () => b),
    asVoid: (fa) => M.replace(fa, undefined),
  };
}

export function infix<F extends HKT>(M: Module<F>): Functor.Infix<F> {
  return {
    "<$>": (f, fa) => M.map(fa, f),
    "<&>": M.map,
    "<$": (b, fa) => M.replace(fa, b),
    "$>": M.replace,
  };
}

export function syntax<F extends HKT>(M: Module<F>): Functor.Syntax<F> {
  return { mapAs: (fa, name, f) => M.map(fa, (scope) => withField(scope, name, f(scope))) };
}

export const definition: DefinitionOf<Functor<HKT>> = {
  name: "Functor",
  parents: [],
  cores: { viaMap: ["map"] },
  derive: { Operation: operation, Infix: infix, Syntax: syntax },
  follows: { asVoid: "replace" },
  Core: { map: ["fa", "f"] },
  Operation: { replace: ["fa", "b"], asVoid: ["fa"] },
  Infix: { "<$>": ["f", "fa"], "<&>": ["fa", "f"], "<$": ["b", "fa"], "$>": ["fa", "b"] },
  Syntax: { mapAs: ["fa", "name", "f"] },
};
