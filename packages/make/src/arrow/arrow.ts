import type { Arrow, Category, HKT, Strong } from "@preface/specs";
import { aFunction } from "../mechanism/checks.js";
import type { DefinitionOf } from "../mechanism/definition.js";
import { type Dimap, mirrorPair } from "../profunctor/mirror.js";
import { twice } from "../profunctor/sides.js";
import { definition as category } from "./category.js";
import * as Semigroupoid from "./semigroupoid.js";

type Module<F extends HKT> = Arrow.Core<F> & Arrow.Operation<F>;

/** Runs `p` between two plain functions: every Arrow is a Profunctor. */
export function asProfunctor<F extends HKT>(M: Arrow.Core<F>): Dimap<F> {
  return { dimap: (p, pre, post) => M.compose(M.arrow(post), M.compose(p, M.arrow(pre))) };
}

/** A Strong has `fst` already, and `id()` with its output adapted does the work of any plain function. */
export function ofStrongAndCategory<F extends HKT>(
  S: Strong.Core<F>,
  C: Category.Core<F>,
): Arrow.WithArrowAndFst<F> {
  return {
    id: () => C.id(),
    compose: (p, q) => C.compose(p, q),
    arrow: (f) => S.mapSnd(C.id(), f),
    fst: (p) => S.fst(p),
    snd: (p) => S.snd(p),
  };
}

/** `fst` gives `split`, and `split` gives `fst`. */
export function core<F extends HKT>(M: Arrow.Core<F>): Pick<Arrow.Core<F>, "fst" | "split"> {
  return {
    fst: (p) => M.split(p, M.id()),
    split: (p, q) => M.compose(mirrorPair("Arrow.split", asProfunctor(M), M.fst(q)), M.fst(p)),
  };
}

export function operation<F extends HKT>(M: Module<F>): Arrow.Operation<F> {
  return {
    ...Semigroupoid.operation(M),
    snd: (p) => M.split(M.id(), p),
    fanOut: (p, q) => M.preComposeLeftToRight(M.split(p, q), twice),
    preComposeLeftToRight: (p, pre) => M.composeLeftToRight(M.arrow(pre), p),
    preComposeRightToLeft: (p, pre) => M.composeRightToLeft(p, M.arrow(pre)),
    postComposeLeftToRight: (p, post) => M.composeLeftToRight(p, M.arrow(post)),
    postComposeRightToLeft: (p, post) => M.composeRightToLeft(M.arrow(post), p),
  };
}

export function infix<F extends HKT>(M: Module<F>): Arrow.Infix<F> {
  return {
    ...Semigroupoid.infix(M),
    "***": M.split,
    "&&&": M.fanOut,
    "^>>": (pre, p) => M.preComposeLeftToRight(p, pre),
    "<<^": M.preComposeRightToLeft,
    ">>^": M.postComposeLeftToRight,
    "^<<": (post, p) => M.postComposeRightToLeft(p, post),
  };
}

export const definition: DefinitionOf<Arrow<HKT>> = {
  name: "Arrow",
  parents: [category],
  cores: {
    overCategoryAndViaArrowAndFst: ["id", "compose", "arrow", "fst"],
    overCategoryAndViaArrowAndSplit: ["id", "compose", "arrow", "split"],
  },
  derive: { Core: core, Operation: operation, Infix: infix },
  checks: { pre: aFunction, post: aFunction },
  follows: {
    fanOut: "preComposeLeftToRight",
    preComposeLeftToRight: "composeLeftToRight",
    preComposeRightToLeft: "composeRightToLeft",
    postComposeLeftToRight: "composeLeftToRight",
    postComposeRightToLeft: "composeRightToLeft",
  },
  Core: { arrow: ["f"], fst: ["p"], split: ["p", "q"] },
  Operation: {
    snd: ["p"],
    fanOut: ["p", "q"],
    preComposeLeftToRight: ["p", "pre"],
    preComposeRightToLeft: ["p", "pre"],
    postComposeLeftToRight: ["p", "post"],
    postComposeRightToLeft: ["p", "post"],
  },
  Infix: {
    "***": ["p", "q"],
    "&&&": ["p", "q"],
    "^>>": ["pre", "p"],
    "<<^": ["p", "pre"],
    ">>^": ["p", "post"],
    "^<<": ["post", "p"],
  },
};
