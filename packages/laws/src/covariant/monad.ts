import * as Make from "@preface/make";
import type { HKT, Monad } from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import type { Suite } from "../runner/suite.js";
import { suite as applicative } from "./applicative.js";
import { suite as bind } from "./bind.js";
import { covariantLaws, type Given, type Options } from "./given.js";
import { ifPresent, loops } from "./loops.js";
import { turnUses } from "./turns.js";

export const suite: Suite<Monad<SubjectF>, Given> = {
  name: "Monad",
  parents: [applicative, bind],
  laws: ({ pure, bind, join, map, composeLeftToRight: andThen }, { a, f, fa: m, k }) => [
    law("left identity", "bind(pure(a), f) = f(a)", { a, f: k }, ({ a, f }) => [bind(pure(a), f), f(a)]),
    law("right identity", "bind(m, pure) = m", { m }, ({ m }) => [bind(m, pure), m]),
    law("join undoes an outer pure", "join(pure(m)) = m", { m }, ({ m }) => [join(pure(m)), m]),
    law("join undoes an inner pure", "join(map(m, pure)) = m", { m }, ({ m }) => [join(map(m, pure)), m]),
    law("naturality of pure", "map(pure(a), f) = pure(f(a))", { a, f }, ({ a, f }) => [
      map(pure(a), f),
      pure(f(a)),
    ]),
    law("left identity of composition", "(pure >=> f)(a) = f(a)", { a, f: k }, ({ a, f }) => [
      andThen(pure, f)(a),
      f(a),
    ]),
    law("right identity of composition", "(f >=> pure)(a) = f(a)", { a, f: k }, ({ a, f }) => [
      andThen(f, pure)(a),
      f(a),
    ]),
  ],
  members: (given, M) => ({ ...turnUses(given), ...ifPresent(M, loops(given)) }),
};

/**
 * The laws of a Monad, and of all the weaker abstractions that it is. Every other member, supplied or
 * derived, must also agree with what `pure` and `bind` give.
 *
 * @example
 * const laws = Laws.monad(List.Monad, { arbitrary: (value) => fc.array(value, { maxLength: 3 }) });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function monad<F extends HKT, E = unknown, R = unknown>(
  M: Monad<F>,
  options: Options<NoInfer<F>, E, R>,
): Law[] {
  return covariantLaws(
    suite,
    { core: ["pure", "bind"], build: Make.Monad.viaPureAndBind<SubjectF> },
    M,
    options,
  );
}
