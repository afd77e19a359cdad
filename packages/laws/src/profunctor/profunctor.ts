import * as Make from "@preface/make";
import type { HKT, Profunctor } from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import { call, type Suite } from "../runner/suite.js";
import { fed, type Given, on, type StepF, type StepOptions, stepLaws } from "./given.js";

const id = (a: unknown): unknown => a;

export const suite: Suite<Profunctor<StepF>, Given> = {
  name: "Profunctor",
  parents: [],
  laws: ({ dimap, contramapFst, mapSnd }, { a, f, p }) => [
    on(
      a,
      law("identity", "dimap(p, id, id) = p", { p }, ({ p }) => [dimap(p, id, id), p]),
    ),
    on(
      a,
      law(
        "composition",
        "dimap(dimap(p, f, g), h, i) = dimap(p, flow(h, f), flow(g, i))",
        { p, f, g: f, h: f, i: f },
        ({ p, f, g, h, i }) => [
          dimap(dimap(p, f, g), h, i),
          dimap(
            p,
            (x) => f(h(x)),
            (x) => i(g(x)),
          ),
        ],
      ),
    ),
    on(
      a,
      law(
        "one end at a time",
        "dimap(p, f, g) = contramapFst(mapSnd(p, g), f)",
        { p, f, g: f },
        ({ p, f, g }) => [dimap(p, f, g), contramapFst(mapSnd(p, g), f)],
      ),
    ),
    on(
      a,
      law("contramapFst identity", "contramapFst(p, id) = p", { p }, ({ p }) => [contramapFst(p, id), p]),
    ),
    on(
      a,
      law(
        "contramapFst composition",
        "contramapFst(contramapFst(p, f), g) = contramapFst(p, flow(g, f))",
        { p, f, g: f },
        ({ p, f, g }) => [contramapFst(contramapFst(p, f), g), contramapFst(p, (x) => f(g(x)))],
      ),
    ),
    on(
      a,
      law("mapSnd identity", "mapSnd(p, id) = p", { p }, ({ p }) => [mapSnd(p, id), p]),
    ),
    on(
      a,
      law(
        "mapSnd composition",
        "mapSnd(mapSnd(p, f), g) = mapSnd(p, flow(f, g))",
        { p, f, g: f },
        ({ p, f, g }) => [mapSnd(mapSnd(p, f), g), mapSnd(p, (x) => g(f(x)))],
      ),
    ),
  ],
  members: ({ a, f, p }) => ({
    dimap: fed(a, call({ p, f, g: f })),
    contramapFst: fed(a, call({ p, f })),
    mapSnd: fed(a, call({ p, f })),
  }),
};

/**
 * The laws of a Profunctor.
 *
 * @example
 * const laws = Laws.profunctor(Fun.Profunctor, {
 *   arbitrary: (output, functionTo) => functionTo(output),
 *   observe: (f, inputs) => inputs.map((input) => f(input)),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function profunctor<F extends HKT, E = unknown>(
  M: Profunctor<F>,
  options: StepOptions<NoInfer<F>, E>,
): Law[] {
  return stepLaws(suite, { core: ["dimap"], build: Make.Profunctor.viaDimap<StepF> }, M, options);
}
