import type { HKT, Monad } from "@preface/specs";
import { aModule, type Check } from "../mechanism/checks.js";
import type { Definition } from "../mechanism/definition.js";
import { genVia } from "../sequencing/gen.js";
import { tailRec } from "../sequencing/tail-rec.js";
import * as Applicative from "./applicative.js";
import * as Bind from "./bind.js";

type Module<F extends HKT> = Monad.Core<F> & Monad.Operation<F>;

export function core<F extends HKT>(
  M: Monad.Core<F>,
  given: Partial<Monad.Core<F>>,
): Omit<Monad.Core<F>, "pure"> {
  return { ...Bind.core(M, given), map: (m, f) => M.bind(m, (a) => M.pure(f(a))) };
}

export function operation<F extends HKT>(M: Module<F>): Monad.Operation<F> {
  return { ...Bind.operation(M), tailRec: (seed, f) => tailRec(M, seed, f) };
}

export function syntax<F extends HKT>(M: Module<F> & Monad.Syntax<F>): Monad.Syntax<F> {
  return {
    ...Bind.syntax(M),
    ...Applicative.syntax(M),
    gen: genVia(M),
    genFn:
      (body) =>
      (...args) =>
        M.gen(($) => body($, ...args)),
  };
}

/** For code that loops: a Core alone has no `tailRec`. */
export const aMonad: Check = /* @__PURE__ */ aModule(
  "a Monad, such as Option.Monad",
  "pure",
  "bind",
  "tailRec",
);

export const definition: Definition = {
  name: "Monad",
  parents: [Applicative.definition, Bind.definition],
  cores: {
    viaPureAndBind: ["pure", "bind"],
    viaPureMapAndJoin: ["pure", "map", "join"],
    viaPureAndKleisliComposition: ["pure", "composeLeftToRight"],
  },
  derive: { Core: core, Operation: operation, Infix: Bind.infix, Syntax: syntax },
  Core: { singleShot: "value?" },
  Operation: { tailRec: "(seed, f)" },
  Syntax: { all: "(shape)", gen: "(f)", genFn: "(f)" },
};
