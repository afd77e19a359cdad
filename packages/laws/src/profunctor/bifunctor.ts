import * as Make from "@preface/make";
import { aFunction, anObject, demand } from "@preface/make/internal/arguments";
import type { Bifunctor, HKT, Kind } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import { covariantLaws, type Given } from "../covariant/given.js";
import { generatorsFor, type HarshOptions } from "../runner/harsh.js";
import { type Law, law } from "../runner/law.js";
import type { Subject, SubjectF } from "../runner/subject.js";
import { call, type Suite } from "../runner/suite.js";

/** How to try the laws of a Bifunctor on your type. */
export interface BifunctorOptions<F extends HKT, R = unknown> extends HarshOptions {
  /** Generates values of the type, given a generator for each of its two sides. */
  readonly arbitrary: <E, A>(first: Arbitrary<E>, second: Arbitrary<A>) => Arbitrary<Kind<F, A, E, R>>;
  /** Turns a value into plain data, or a promise of it. Needed when values are, or hold, functions. */
  readonly observe?: (subject: Kind<F, unknown, unknown, R>) => unknown;
}

const id = (a: unknown): unknown => a;

const suite: Suite<Bifunctor<SubjectF>, Given> = {
  name: "Bifunctor",
  parents: [],
  laws: ({ bimap, mapFst, mapSnd }, { fa: x, f }) => [
    law("identity", "bimap(x, id, id) = x", { x }, ({ x }) => [bimap(x, id, id), x]),
    law(
      "composition",
      "bimap(bimap(x, f, g), h, i) = bimap(x, flow(f, h), flow(g, i))",
      { x, f, g: f, h: f, i: f },
      ({ x, f, g, h, i }) => [
        bimap(bimap(x, f, g), h, i),
        bimap(
          x,
          (e) => h(f(e)),
          (a) => i(g(a)),
        ),
      ],
    ),
    law("one side at a time", "bimap(x, f, g) = mapFst(mapSnd(x, g), f)", { x, f, g: f }, ({ x, f, g }) => [
      bimap(x, f, g),
      mapFst(mapSnd(x, g), f),
    ]),
    ...Object.entries({ mapFst, mapSnd }).flatMap(
      ([name, map]: [string, (x: Subject, f: typeof id) => Subject]) => [
        law(`${name} identity`, `${name}(x, id) = x`, { x }, ({ x }) => [map(x, id), x]),
        law(
          `${name} composition`,
          `${name}(${name}(x, f), g) = ${name}(x, flow(f, g))`,
          { x, f, g: f },
          ({ x, f, g }) => [map(map(x, f), g), map(x, (a) => g(f(a)))],
        ),
      ],
    ),
  ],
  members: ({ a: b, f, fa: x }) => ({
    bimap: call({ x, f, g: f }),
    mapFst: call({ x, f }),
    mapSnd: call({ x, f }),
    replaceFst: call({ x, b }),
    replaceSnd: call({ x, b }),
  }),
};

/**
 * The laws of a Bifunctor.
 *
 * @example
 * const laws = Laws.bifunctor(Pair.Bifunctor, { arbitrary: (first, second) => fc.tuple(first, second) });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function bifunctor<F extends HKT, R = unknown>(
  M: Bifunctor<F>,
  options: BifunctorOptions<NoInfer<F>, R>,
): Law[] {
  demand("Laws.bifunctor", "options", anObject, options);
  demand("Laws.bifunctor", "arbitrary", aFunction, options.arbitrary);
  const { value } = generatorsFor("Laws.bifunctor", options);
  return covariantLaws<Bifunctor<SubjectF>, F, unknown, R>(
    suite,
    { core: ["bimap"], build: Make.Bifunctor.viaBimap<SubjectF> },
    M,
    {
      ...options,
      arbitrary: (second) => options.arbitrary(value, second),
    },
  );
}
