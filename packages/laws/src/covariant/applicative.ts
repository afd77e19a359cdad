import * as Make from "@preface/make";
import type { Applicative, HKT } from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, type Suite } from "../runner/suite.js";
import { suite as apply } from "./apply.js";
import { covariantLaws, type Given, type Options } from "./given.js";
import { gathering } from "./long.js";

type Fn = (a: unknown) => unknown;
const compose =
  (f: Fn) =>
  (g: Fn): Fn =>
  (a) =>
    f(g(a));

export const suite: Suite<Applicative<SubjectF>, Given> = {
  name: "Applicative",
  parents: [apply],
  laws: ({ pure, apply, map }, { a, f, fa, ff }) => [
    law("identity", "apply(pure((a) => a), fa) = fa", { fa }, ({ fa }) => [
      apply(
        pure((a: unknown) => a),
        fa,
      ),
      fa,
    ]),
    law("homomorphism", "apply(pure(f), pure(a)) = pure(f(a))", { f, a }, ({ f, a }) => [
      apply(pure(f), pure(a)),
      pure(f(a)),
    ]),
    law("interchange", "apply(ff, pure(a)) = apply(pure((f) => f(a)), ff)", { ff, a }, ({ ff, a }) => [
      apply(ff, pure(a)),
      apply(
        pure((f: Fn) => f(a)),
        ff,
      ),
    ]),
    law(
      "composition",
      "apply(apply(apply(pure(compose), u), v), w) = apply(u, apply(v, w))",
      { u: ff, v: ff, w: fa },
      ({ u, v, w }) => [apply(apply(apply(pure(compose), u), v), w), apply(u, apply(v, w))],
    ),
    law("map is apply", "map(fa, f) = apply(pure(f), fa)", { fa, f }, ({ fa, f }) => [
      map(fa, f),
      apply(pure(f), fa),
    ]),
  ],
  members: (given) => ({ pure: call({ a: given.a }), Do: call(), all: gathering(given, 0) }),
};

/**
 * The laws of an Applicative, and of the Apply and the Functor that it is.
 *
 * @example
 * const laws = Laws.applicative(List.Applicative, { arbitrary: (value) => fc.array(value, { maxLength: 3 }) });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function applicative<F extends HKT, E = unknown, R = unknown>(
  M: Applicative<F>,
  options: Options<NoInfer<F>, E, R>,
): Law[] {
  return covariantLaws(
    suite,
    { core: ["pure", "apply"], build: Make.Applicative.viaPureAndApply<SubjectF> },
    M,
    options,
  );
}
