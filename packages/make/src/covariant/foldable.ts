import type { Foldable, HKT } from "@preface/specs";
import { aFunction, aModule } from "../mechanism/checks.js";
import type { DefinitionOf } from "../mechanism/definition.js";
import { combineBalanced } from "../sequencing/balanced.js";
import { listFromFoldMap, listFromFoldRight } from "../sequencing/collect.js";

type Module<F extends HKT> = Foldable.Core<F> & Foldable.Operation<F>;

/** Each fold gives the other by way of a list, so that neither builds a closure for every value. */
export function core<F extends HKT>(M: Foldable.Core<F>): Foldable.Core<F> {
  return {
    foldRight: (fa, initial, f) => listFromFoldMap(M, fa).reduceRight((rest, a) => f(a, rest), initial),
    foldMapWith: (fa, neutral, combine, f) => {
      const items = listFromFoldRight(M, fa).map((a) => f(a));
      return items.length === 0 ? neutral : combineBalanced(items, combine);
    },
  };
}

export function operation<F extends HKT>(M: Module<F>): Foldable.Operation<F> {
  return {
    toList: (fa) => listFromFoldRight(M, fa),
    foldLeft: (fa, initial, f) => M.toList(fa).reduce((soFar, a) => f(soFar, a), initial),
    // Regrouping keeps a monoid that copies at n log n, even if `foldMapWith` adds one value at a time.
    foldMap: (fa, monoid, f) => {
      const items = listFromFoldMap(M, fa).map((a) => f(a));
      return items.length === 0 ? monoid.neutral : combineBalanced(items, (a, b) => monoid.combine(a, b));
    },
    reduce: (fa, monoid) => M.foldMap(fa, monoid, (a) => a),
    forAll: (fa, f) => !M.exists(fa, (a) => !f(a)),
    exists: (fa, f) => M.toList(fa).some((a) => f(a)),
    length: (fa) => M.foldLeft(fa, 0, (count) => count + 1),
  };
}

export const definition: DefinitionOf<Foldable<HKT>> = {
  name: "Foldable",
  parents: [],
  cores: { viaFoldRight: ["foldRight"], viaFoldMap: ["foldMapWith"] },
  derive: { Core: core, Operation: operation },
  checks: { combine: aFunction, monoid: /* @__PURE__ */ aModule("a Monoid", "combine", "neutral") },
  Core: { foldRight: ["fa", "initial", "f"], foldMapWith: ["fa", "neutral", "combine", "f"] },
  Operation: {
    toList: ["fa"],
    foldLeft: ["fa", "initial", "f"],
    foldMap: ["fa", "monoid", "f"],
    reduce: ["fa", "monoid"],
    forAll: ["fa", "f"],
    exists: ["fa", "f"],
    length: ["fa"],
  },
};
