import * as Make from "@preface/make";
import type { Comonad, HKT } from "@preface/specs";
import * as fc from "fast-check";
import { functionOf } from "../runner/generated.js";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, plain, type Suite, viewed } from "../runner/suite.js";
import { contextsOf } from "./contexts.js";
import { suite as functor } from "./functor.js";
import { covariantLaws, type Given, type Options } from "./given.js";

export const suite: Suite<Comonad<SubjectF>, Given> = {
  name: "Comonad",
  parents: [functor],
  laws: (M, given) => {
    const { extract, extend, duplicate, map, composeLeftToRight: andThen } = M;
    const { reader: f, twoDeep, threeDeep } = contextsOf(M, given);
    const { fa: w } = given;
    return [
      law("left identity", "extend(w, extract) = w", { w }, ({ w }) => [extend(w, extract), w]),
      viewed(
        plain,
        law("right identity", "extract(extend(w, f)) = f(w)", { w, f }, ({ w, f }) => [
          extract(extend(w, f)),
          f(w),
        ]),
      ),
      law(
        "associativity",
        "extend(extend(w, f), g) = extend(w, (v) => g(extend(v, f)))",
        { w, f, g: f },
        ({ w, f, g }) => [extend(extend(w, f), g), extend(w, (v) => g(extend(v, f)))],
      ),
      viewed(
        plain,
        law("left identity of composition", "(extract =>= f)(w) = f(w)", { w, f }, ({ w, f }) => [
          andThen(extract, f)(w),
          f(w),
        ]),
      ),
      viewed(
        plain,
        law("right identity of composition", "(f =>= extract)(w) = f(w)", { w, f }, ({ w, f }) => [
          andThen(f, extract)(w),
          f(w),
        ]),
      ),
      viewed(
        plain,
        law(
          "associativity of composition",
          "((f =>= g) =>= h)(w) = (f =>= (g =>= h))(w)",
          { w, f, g: f, h: f },
          ({ w, f, g, h }) => [andThen(andThen(f, g), h)(w), andThen(f, andThen(g, h))(w)],
        ),
      ),
      law("an outer extract undoes duplicate", "extract(duplicate(w)) = w", { w }, ({ w }) => [
        extract(duplicate(w)),
        w,
      ]),
      law("an inner extract undoes duplicate", "map(duplicate(w), extract) = w", { w }, ({ w }) => [
        map(duplicate(w), extract),
        w,
      ]),
      viewed(
        threeDeep,
        law(
          "associativity of duplicate",
          "duplicate(duplicate(w)) = map(duplicate(w), duplicate)",
          { w },
          ({ w }) => [duplicate(duplicate(w)), map(duplicate(w), duplicate)],
        ),
      ),
      law("extend is duplicate and map", "extend(w, f) = map(duplicate(w), f)", { w, f }, ({ w, f }) => [
        extend(w, f),
        map(duplicate(w), f),
      ]),
      viewed(
        twoDeep,
        law("duplicate is extend", "duplicate(w) = extend(w, (v) => v)", { w }, ({ w }) => [
          duplicate(w),
          extend(w, (v) => v),
        ]),
      ),
      law("map is extend", "map(w, f) = extend(w, (v) => f(extract(v)))", { w, f: given.f }, ({ w, f }) => [
        map(w, f),
        extend(w, (v) => f(extract(v))),
      ]),
    ];
  },
  members: (given, M) => {
    const { a, fa: w, ff: wf, of } = given;
    const { reader: f, twoDeep } = contextsOf(M, given);
    const composed = viewed(plain, call({ f, g: f }, { w }));
    return {
      extract: viewed(plain, call({ w })),
      extend: call({ w, f }),
      duplicate: viewed(twoDeep, call({ w })),
      composeLeftToRight: composed,
      composeRightToLeft: composed,
      lift: call({ w, f: given.f }),
      lift2: call({ wa: w, wb: w, f: functionOf(2, a) }),
      lift3: call({ wa: w, wb: w, wc: w, f: functionOf(3, a) }),
      applyFocus: call({ wf, wa: w }),
      replaceWithFocus: call({ wa: w, wb: w }),
      "=>>": call({ w, f }),
      "<<=": call({ f, w }),
      "=>=": composed,
      "=<=": composed,
      "<@>": call({ wf, wa: w }),
      "<@@>": call({ wa: w, wf }),
      "@>": call({ wa: w, wb: w }),
      "<@": call({ wa: w, wb: w }),
      extendAs: call({ w: of(fc.record({ x: a })), name: fc.constant("y"), f }),
    };
  },
};

/**
 * The laws of a Comonad, and of the Functor that it is. The generated functions read a context through
 * `observe`, so let it show more than the focus. If it gives a promise, they read the focus alone.
 *
 * @example
 * type Labelled<A> = readonly [label: string, value: A];
 * interface LabelledF extends HKT {
 *   readonly type: Labelled<this["A"]>;
 * }
 * const Labelled = Make.Comonad.viaExtend<LabelledF>({ extract: (w) => w[1], extend: (w, f) => [w[0], f(w)] });
 * const laws = Laws.comonad(Labelled, { arbitrary: (value) => fc.tuple(fc.string(), value) });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function comonad<F extends HKT, E = unknown, R = unknown>(
  M: Comonad<F>,
  options: Options<NoInfer<F>, E, R>,
): Law[] {
  return covariantLaws(
    suite,
    { core: ["extract", "extend"], build: Make.Comonad.viaExtend<SubjectF> },
    M,
    options,
  );
}
