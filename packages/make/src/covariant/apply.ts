import type { Apply, HKT } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";
import { allVia } from "../sequencing/all.js";
import * as Functor from "./functor.js";

type Module<F extends HKT> = Apply.Core<F> & Apply.Operation<F>;

/** Any one of `apply`, `product` and `lift2` gives the other two. */
export function core<F extends HKT>(
  M: Apply.Core<F>,
  given: Partial<Apply.Core<F>>,
): Omit<Apply.Core<F>, "map"> {
  return {
    apply: (ff, fa) => M.lift2(ff, fa, (f, a) => f(a)),
    product: (fa, fb) => M.lift2(fa, fb, (a, b) => [a, b]),
    lift2: given.apply
      ? (fa, fb, f) =>
          M.apply(
            M.map(fa, (a) => (b: Parameters<typeof f>[1]) => f(a, b)),
            fb,
          )
      : (fa, fb, f) => M.map(M.product(fa, fb), ([a, b]) => f(a, b)),
  };
}

export function operation<F extends HKT>(M: Module<F>): Apply.Operation<F> {
  return {
    ...Functor.operation(M),
    lift: M.map,
    lift3: (fa, fb, fc, f) => M.lift2(M.product(fa, fb), fc, ([a, b], c) => f(a, b, c)),
    applyFlipped: (fa, ff) => M.lift2(fa, ff, (a, f) => f(a)),
    keepLeft: (fa, fb) => M.lift2(fa, fb, (a) => a),
    keepRight: (fa, fb) => M.lift2(fa, fb, (_, b) => b),
  };
}

export function infix<F extends HKT>(M: Module<F>): Apply.Infix<F> {
  return { ...Functor.infix(M), "<*>": M.apply, "<**>": M.applyFlipped, "<*": M.keepLeft, "*>": M.keepRight };
}

export function syntax<F extends HKT>(M: Module<F>): Apply.Syntax<F> {
  return {
    ...Functor.syntax(M),
    all: allVia(M, () => {
      throw new RangeError("all: an empty shape needs pure, which this module lacks");
    }),
  };
}

export const definition: DefinitionOf<Apply<HKT>> = {
  name: "Apply",
  parents: [Functor.definition],
  cores: {
    viaMapAndApply: ["map", "apply"],
    viaMapAndProduct: ["map", "product"],
    viaMapAndLift2: ["map", "lift2"],
  },
  derive: { Core: core, Operation: operation, Infix: infix, Syntax: syntax },
  follows: { all: "pure" },
  Core: { apply: ["ff", "fa"], product: ["fa", "fb"], lift2: ["fa", "fb", "f"] },
  Operation: {
    lift: ["fa", "f"],
    lift3: ["fa", "fb", "fc", "f"],
    applyFlipped: ["fa", "ff"],
    keepLeft: ["fa", "fb"],
    keepRight: ["fa", "fb"],
  },
  Infix: { "<*>": ["ff", "fa"], "<**>": ["fa", "ff"], "<*": ["fa", "fb"], "*>": ["fa", "fb"] },
  Syntax: { all: ["shape"] },
};
