import * as Make from "@preface/make";
import type { Bind, HKT } from "@preface/specs";
import * as fc from "fast-check";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, type Suite } from "../runner/suite.js";
import { suite as apply } from "./apply.js";
import { covariantLaws, type Given, type Options } from "./given.js";

export const suite: Suite<Bind<SubjectF>, Given> = {
  name: "Bind",
  parents: [apply],
  laws: ({ bind, join, map, composeLeftToRight: andThen }, { a, f, fa, k, of }) => [
    law(
      "associativity",
      "bind(bind(m, f), g) = bind(m, (a) => bind(f(a), g))",
      { m: fa, f: k, g: k },
      ({ m, f, g }) => [bind(bind(m, f), g), bind(m, (a) => bind(f(a), g))],
    ),
    law("associativity of join", "join(join(mmm)) = join(map(mmm, join))", { mmm: of(of(fa)) }, ({ mmm }) => [
      join(join(mmm)),
      join(map(mmm, (mm) => join(mm))),
    ]),
    law(
      "naturality of join",
      "map(join(mm), f) = join(map(mm, (m) => map(m, f)))",
      { mm: of(fa), f },
      ({ mm, f }) => [map(join(mm), f), join(map(mm, (m) => map(m, f)))],
    ),
    law(
      "associativity of composition",
      "((f >=> g) >=> h)(a) = (f >=> (g >=> h))(a)",
      { f: k, g: k, h: k, a },
      ({ f, g, h, a }) => [andThen(andThen(f, g), h)(a), andThen(f, andThen(g, h))(a)],
    ),
  ],
  members: ({ a, f, fa: m, k, of }) => ({
    bind: call({ m, f: k }),
    join: call({ mm: of(m) }),
    composeLeftToRight: call({ f: k, g: k }, { a }),
    flatMap: call({ m, f: k }),
    tap: call({ m, f: k }),
    composeRightToLeft: call({ f: k, g: k }, { a }),
    ">>=": call({ m, f: k }),
    "=<<": call({ f: k, m }),
    ">|=": call({ m, f }),
    "=|<": call({ f, m }),
    ">=>": call({ f: k, g: k }, { a }),
    "<=<": call({ f: k, g: k }, { a }),
    ">>": call({ fa: m, fb: m }),
    "<<": call({ fa: m, fb: m }),
    bindAs: call({ m: of(fc.record({ x: a })), name: fc.constant("y"), f: k }),
  }),
};

/**
 * The laws of a Bind, and of the Apply and the Functor that it is.
 *
 * @example
 * const laws = Laws.bind(List.Bind, { arbitrary: (value) => fc.array(value, { maxLength: 3 }) });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function bind<F extends HKT, E = unknown, R = unknown>(
  M: Bind<F>,
  options: Options<NoInfer<F>, E, R>,
): Law[] {
  return covariantLaws(
    suite,
    { core: ["map", "bind"], build: Make.Bind.viaMapAndBind<SubjectF> },
    M,
    options,
  );
}
