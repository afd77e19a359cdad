import * as Make from "@preface/make";
import type { Closed, HKT, Pair } from "@preface/specs";
import { functionOf } from "../runner/generated.js";
import { type Law, law } from "../runner/law.js";
import { type Suite, use } from "../runner/suite.js";
import { fed, type Given, on, type StepF, type StepOptions, stepLaws } from "./given.js";
import { suite as profunctor } from "./profunctor.js";

type Plain = (a: unknown) => unknown;
type Curried = (a: unknown) => Plain;

const at =
  (x: unknown) =>
  (k: Plain): unknown =>
    k(x);
const after =
  (f: Plain) =>
  (k: Plain): Plain =>
  (x) =>
    k(f(x));
const curry =
  (k: Plain): Curried =>
  (x) =>
  (y) =>
    k([x, y]);
const uncurry =
  (k: Curried) =>
  ([x, y]: Pair<unknown, unknown>): unknown =>
    k(x)(y);

export const suite: Suite<Closed<StepF>, Given> = {
  name: "Closed",
  parents: [profunctor],
  laws: ({ dimap, contramapFst, mapSnd, closed }, { a, f, p }) => [
    on(
      f,
      law(
        "closed ignores the argument",
        "contramapFst(closed(p), (k) => flow(f, k)) = mapSnd(closed(p), (k) => flow(f, k)), called with x",
        { p, f, x: a },
        ({ p, f, x }) => [
          mapSnd(contramapFst(closed(p), after(f)), at(x)),
          mapSnd(mapSnd(closed(p), after(f)), at(x)),
        ],
      ),
    ),
    on(
      functionOf(1, f),
      law(
        "associativity of closed",
        "closed(closed(p)) = dimap(closed(p), uncurry, curry), called with x and then y",
        { p, x: a, y: a },
        ({ p, x, y }) => [
          mapSnd(closed(closed(p)), (k: Curried) => k(x)(y)),
          mapSnd(dimap(closed(p), uncurry, curry), (k: Curried) => k(x)(y)),
        ],
      ),
    ),
    on(
      a,
      law(
        "closed runs the step on a constant",
        "dimap(closed(p), (a) => () => a, (k) => k(x)) = p",
        { p, x: a },
        ({ p, x }) => [dimap(closed(p), (input) => () => input, at(x)), p],
      ),
    ),
  ],
  members: ({ a, f, p }) => ({
    closed: fed(
      f,
      use("closed(p), called with x", { p, x: a }, (M: Closed<StepF>, { p, x }) =>
        M.mapSnd(M.closed(p), at(x)),
      ),
    ),
    curry: fed(
      a,
      use("curry(p), called with x", { p, x: a }, (M: Closed<StepF>, { p, x }) =>
        M.mapSnd(M.curry(p), at(x)),
      ),
    ),
  }),
};

/**
 * The laws of a Closed, and of the Profunctor that it is. An output that is a function is called before
 * `observe` sees it.
 *
 * @example
 * const laws = Laws.closed(Fun.Closed, {
 *   arbitrary: (output, functionTo) => functionTo(output),
 *   observe: (f, inputs) => inputs.map((input) => f(input)),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function closed<F extends HKT, E = unknown>(M: Closed<F>, options: StepOptions<NoInfer<F>, E>): Law[] {
  return stepLaws(
    suite,
    { core: ["dimap", "closed"], build: Make.Closed.viaDimapAndClosed<StepF> },
    M,
    options,
  );
}
