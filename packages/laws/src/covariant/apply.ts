import * as Make from "@preface/make";
import type { Apply, HKT } from "@preface/specs";
import { functionOf } from "../runner/generated.js";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, type Suite } from "../runner/suite.js";
import { suite as functor } from "./functor.js";
import { covariantLaws, type Given, type Options } from "./given.js";
import { gathering } from "./long.js";

export const suite: Suite<Apply<SubjectF>, Given> = {
  name: "Apply",
  parents: [functor],
  laws: ({ map, apply, product, lift2, replace, keepLeft, keepRight }, { fa, f }) => [
    law(
      "associativity",
      "product(product(u, v), w) = product(u, product(v, w)), nested alike",
      { u: fa, v: fa, w: fa },
      ({ u, v, w }) => [
        product(product(u, v), w),
        map(product(u, product(v, w)), ([a, [b, c]]) => [[a, b], c]),
      ],
    ),
    law(
      "naturality",
      "product(map(u, f), map(v, g)) = map(product(u, v), ([a, b]) => [f(a), g(b)])",
      { u: fa, v: fa, f, g: f },
      ({ u, v, f, g }) => [product(map(u, f), map(v, g)), map(product(u, v), ([a, b]) => [f(a), g(b)])],
    ),
    law(
      "keeping the right",
      "keepRight(u, v) = apply(replace(u, (b) => b), v)",
      { u: fa, v: fa },
      ({ u, v }) => [
        keepRight(u, v),
        apply(
          replace(u, (b: unknown) => b),
          v,
        ),
      ],
    ),
    law("keeping the left", "keepLeft(u, v) = lift2(u, v, (a) => a)", { u: fa, v: fa }, ({ u, v }) => [
      keepLeft(u, v),
      lift2(u, v, (a) => a),
    ]),
  ],
  members: ({ a, f, fa, ff, ...rest }) => ({
    apply: call({ ff, fa }),
    product: call({ fa, fb: fa }),
    lift2: call({ fa, fb: fa, f: functionOf(2, a) }),
    lift: call({ fa, f }),
    lift3: call({ fa, fb: fa, fc: fa, f: functionOf(3, a) }),
    applyFlipped: call({ fa, ff }),
    keepLeft: call({ fa, fb: fa }),
    keepRight: call({ fa, fb: fa }),
    "<*>": call({ ff, fa }),
    "<**>": call({ fa, ff }),
    "<*": call({ fa, fb: fa }),
    "*>": call({ fa, fb: fa }),
    all: gathering({ fa, ...rest }, 1),
  }),
};

/**
 * The laws of an Apply, and of the Functor that it is.
 *
 * @example
 * const laws = Laws.apply(List.Apply, { arbitrary: (value) => fc.array(value, { maxLength: 3 }) });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function apply<F extends HKT, E = unknown, R = unknown>(
  M: Apply<F>,
  options: Options<NoInfer<F>, E, R>,
): Law[] {
  return covariantLaws(
    suite,
    { core: ["map", "apply"], build: Make.Apply.viaMapAndApply<SubjectF> },
    M,
    options,
  );
}
