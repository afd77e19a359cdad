import type { Bind, HKT } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";
import { onlyBinds } from "../sequencing/bursts.js";
import * as Apply from "./apply.js";
import { withField } from "./functor.js";

type Module<F extends HKT> = Bind.Core<F> & Bind.Operation<F>;

/** Any one of `bind`, `join` and `composeLeftToRight` gives the other two, and all of Apply. */
export function core<F extends HKT>(
  M: Bind.Core<F>,
  given: Partial<Bind.Core<F>>,
): Omit<Bind.Core<F>, "map"> {
  const apply = Apply.core(M, given);
  return {
    ...apply,
    bind:
      given.join && given.map
        ? (m, f) => M.join(M.map(m, f))
        : (m, f) => M.composeLeftToRight((_: undefined) => m, f)(undefined),
    join: (mm) => M.bind(mm, (m) => m),
    composeLeftToRight: (f, g) => (a) => M.bind(f(a), g),
    lift2:
      given.apply || given.product
        ? apply.lift2
        : onlyBinds((fa, fb, f) => M.bind(fa, (a) => M.map(fb, (b) => f(a, b)))),
  };
}

export function operation<F extends HKT>(M: Module<F>): Bind.Operation<F> {
  return {
    ...Apply.operation(M),
    flatMap: M.bind,
    tap: (m, f) => M.bind(m, (a) => M.replace(f(a), a)),
    composeRightToLeft: (f, g) => M.composeLeftToRight(g, f),
  };
}

export function infix<F extends HKT>(M: Module<F>): Bind.Infix<F> {
  return {
    ...Apply.infix(M),
    ">>=": M.bind,
    "=<<": (f, m) => M.bind(m, f),
    ">|=": M.map,
    "=|<": (f, m) => M.map(m, f),
    ">=>": M.composeLeftToRight,
    "<=<": M.composeRightToLeft,
    ">>": M.keepRight,
    "<<": M.keepLeft,
  };
}

export function syntax<F extends HKT>(M: Module<F>): Bind.Syntax<F> {
  return {
    ...Apply.syntax(M),
    bindAs: (m, name, f) => M.bind(m, (scope) => M.map(f(scope), (b) => withField(scope, name, b))),
  };
}

export const definition: DefinitionOf<Bind<HKT>> = {
  name: "Bind",
  parents: [Apply.definition],
  cores: {
    viaMapAndBind: ["map", "bind"],
    viaMapAndJoin: ["map", "join"],
    viaMapAndKleisliComposition: ["map", "composeLeftToRight"],
  },
  derive: { Core: core, Operation: operation, Infix: infix, Syntax: syntax },
  follows: { tap: "replace" },
  Core: { bind: ["m", "f"], join: ["mm"], composeLeftToRight: ["f", "g"] },
  Operation: { flatMap: ["m", "f"], tap: ["m", "f"], composeRightToLeft: ["f", "g"] },
  Infix: {
    ">>=": ["m", "f"],
    "=<<": ["f", "m"],
    ">|=": ["m", "f"],
    "=|<": ["f", "m"],
    ">=>": ["f", "g"],
    "<=<": ["f", "g"],
    ">>": ["fa", "fb"],
    "<<": ["fa", "fb"],
  },
  Syntax: { bindAs: ["m", "name", "f"] },
};
