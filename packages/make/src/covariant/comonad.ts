import type { Comonad, HKT } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";
import * as Functor from "./functor.js";

type Core<F extends HKT> = Comonad.Core<F>;
type Module<F extends HKT> = Core<F> & Comonad.Operation<F>;

/** Any one of `extend`, `duplicate` (with `map`) and `composeLeftToRight` gives the others. */
function core<F extends HKT>(M: Core<F>, given: Partial<Core<F>>): Omit<Core<F>, "extract"> {
  return {
    extend:
      given.duplicate && given.map
        ? (w, f) => M.map(M.duplicate(w), f)
        : (w, f) => M.composeLeftToRight(f, (extended) => extended)(w),
    duplicate: (w) => M.extend(w, (here) => here),
    map: (w, f) => M.extend(w, (here) => f(M.extract(here))),
    composeLeftToRight: (f, g) => (w) => g(M.extend(w, f)),
  };
}

function operation<F extends HKT>(M: Module<F>): Comonad.Operation<F> {
  return {
    ...Functor.operation(M),
    lift: M.map,
    lift2: (wa, wb, f) => {
      const a = M.extract(wa);
      return M.map(wb, (b) => f(a, b));
    },
    lift3: (wa, wb, wc, f) => {
      const a = M.extract(wa);
      return M.lift2(wb, wc, (b, c) => f(a, b, c));
    },
    applyFocus: (wf, wa) => M.lift2(wf, wa, (f, a) => f(a)),
    replaceWithFocus: (wa, wb) => M.replace(wa, M.extract(wb)),
    composeRightToLeft: (f, g) => M.composeLeftToRight(g, f),
  };
}

function infix<F extends HKT>(M: Module<F>): Comonad.Infix<F> {
  return {
    ...Functor.infix(M),
    "=>>": M.extend,
    "<<=": (f, w) => M.extend(w, f),
    "=>=": M.composeLeftToRight,
    "=<=": M.composeRightToLeft,
    "<@>": M.applyFocus,
    "<@@>": (wa, wf) => M.applyFocus(wf, wa),
    "@>": M.replaceWithFocus,
    "<@": (wa, wb) => M.replaceWithFocus(wb, wa),
  };
}

function syntax<F extends HKT>(M: Module<F>): Comonad.Syntax<F> {
  return {
    ...Functor.syntax(M),
    extendAs: (w, name, f) => M.extend(w, (here) => Functor.withField(M.extract(here), name, f(here))),
  };
}

export const definition: DefinitionOf<Comonad<HKT>> = {
  name: "Comonad",
  parents: [Functor.definition],
  cores: {
    viaExtend: ["extract", "extend"],
    viaMapAndDuplicate: ["extract", "map", "duplicate"],
    viaCokleisliComposition: ["extract", "composeLeftToRight"],
  },
  derive: { Core: core, Operation: operation, Infix: infix, Syntax: syntax },
  Core: { extract: ["w"], extend: ["w", "f"], duplicate: ["w"], composeLeftToRight: ["f", "g"] },
  Operation: {
    lift: ["w", "f"],
    lift2: ["wa", "wb", "f"],
    lift3: ["wa", "wb", "wc", "f"],
    applyFocus: ["wf", "wa"],
    replaceWithFocus: ["wa", "wb"],
    composeRightToLeft: ["f", "g"],
  },
  Infix: {
    "=>>": ["w", "f"],
    "<<=": ["f", "w"],
    "=>=": ["f", "g"],
    "=<=": ["f", "g"],
    "<@>": ["wf", "wa"],
    "<@@>": ["wa", "wf"],
    "@>": ["wa", "wb"],
    "<@": ["wa", "wb"],
  },
  Syntax: { extendAs: ["w", "name", "f"] },
};
