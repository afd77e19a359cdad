import type { HKT, Kind, Monad } from "@preface/specs";
import { aModule, anIterable, type Check } from "../mechanism/checks.js";
import type { DefinitionOf } from "../mechanism/definition.js";
import { after } from "../sequencing/after.js";
import { defer, onlyBinds } from "../sequencing/bursts.js";
import { genVia } from "../sequencing/gen.js";
import { foldInTurn, traverseInTurn } from "../sequencing/loops.js";
import { tailRec } from "../sequencing/tail-rec.js";
import * as Applicative from "./applicative.js";
import * as Bind from "./bind.js";

type Module<F extends HKT> = Monad.Core<F> & Monad<F>["Operation"];

type PureAfter<F extends HKT> = <A, B>(f: (a: A) => B) => (a: A) => Kind<F, B>;

/** The type of the module `M`, if it is more than a Monad. */
export type Beyond<M, F extends HKT> = Monad<F> extends M ? unknown : M;

export function core<F extends HKT>(
  M: Monad.Core<F>,
  given: Partial<Monad.Core<F>>,
): Omit<Monad.Core<F>, "pure"> {
  const pureAfter: PureAfter<F> = after((b) => M.pure(b));
  return { ...Bind.core(M, given), map: (m, f) => M.bind(m, pureAfter(f)) };
}

export function operation<F extends HKT>(M: Module<F>): Monad<F>["Operation"] {
  return {
    ...Bind.operation(M),
    tailRec: onlyBinds((seed, f) => tailRec(M, seed, f)),
    defer: (f) => defer(M, f),
    forEach: (items, f) => traverseInTurn(M, [...items], f),
    foldM: (items, initial, f) => foldInTurn(M, [...items], initial, f, (next) => next),
    replicate: (m, n) => M.forEach(Array(Math.max(n, 0)), () => m),
  };
}

export { infix } from "./bind.js";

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

export const definition: DefinitionOf<Monad<HKT>> = {
  name: "Monad",
  parents: [Applicative.definition, Bind.definition],
  cores: {
    viaPureAndBind: ["pure", "bind"],
    viaPureMapAndJoin: ["pure", "map", "join"],
    viaPureAndKleisliComposition: ["pure", "composeLeftToRight"],
  },
  derive: { Core: core, Operation: operation, Infix: Bind.infix, Syntax: syntax },
  checks: { iterable: anIterable },
  follows: { forEach: "tailRec", foldM: "tailRec", replicate: "forEach", gen: "tailRec", genFn: "gen" },
  Core: { singleShot: "value" },
  Operation: {
    tailRec: ["seed", "f"],
    defer: ["f"],
    forEach: ["iterable", "f"],
    foldM: ["iterable", "initial", "f"],
    replicate: ["m", "n"],
  },
  Syntax: { all: ["shape"], gen: ["f"], genFn: ["f"] },
  optional: ["singleShot", "defer", "forEach", "foldM", "replicate"],
};
