import * as Make from "@preface/make";
import type { Functor, HKT } from "@preface/specs";
import * as fc from "fast-check";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, type Suite } from "../runner/suite.js";
import { covariantLaws, type Given, type Options } from "./given.js";

export const suite: Suite<Functor<SubjectF>, Given> = {
  name: "Functor",
  parents: [],
  laws: ({ map }, { fa, f }) => [
    law("identity", "map(fa, (a) => a) = fa", { fa }, ({ fa }) => [map(fa, (a) => a), fa]),
    law("composition", "map(map(fa, f), g) = map(fa, (a) => g(f(a)))", { fa, f, g: f }, ({ fa, f, g }) => [
      map(map(fa, f), g),
      map(fa, (a) => g(f(a))),
    ]),
  ],
  members: ({ a, f, fa, of }) => ({
    map: call({ fa, f }),
    replace: call({ fa, b: a }),
    asVoid: call({ fa }),
    "<$>": call({ f, fa }),
    "<&>": call({ fa, f }),
    "<$": call({ b: a, fa }),
    "$>": call({ fa, b: a }),
    mapAs: call({ fa: of(fc.record({ x: a })), name: fc.constant("y"), f }),
  }),
};

/**
 * The laws of a Functor.
 *
 * @example
 * const laws = Laws.functor(List.Functor, { arbitrary: (value) => fc.array(value, { maxLength: 3 }) });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function functor<F extends HKT, E = unknown, R = unknown>(
  M: Functor<F>,
  options: Options<NoInfer<F>, E, R>,
): Law[] {
  return covariantLaws(suite, { core: ["map"], build: Make.Functor.viaMap<SubjectF> }, M, options);
}
