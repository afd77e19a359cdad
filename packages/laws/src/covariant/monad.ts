import * as Make from "@preface/make";
import type { Either, HKT, Monad } from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { type Suite, use } from "../runner/suite.js";
import { suite as applicative } from "./applicative.js";
import { suite as bind } from "./bind.js";
import { covariantLaws, type Given, type Options } from "./given.js";
import { ifPresent, loops } from "./loops.js";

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
  members: (given, M, { a, fa: m, k } = given) => ({
    ...ifPresent(M, loops(given)),
    tailRec: use("tailRec over two turns of f", { a, f: k }, (M: Monad<SubjectF>, { a, f }) =>
      M.tailRec([a], (seen) =>
        M.map(
          f(seen[0]),
          (b): Either<unknown[], unknown[]> =>
            seen.length < 2 ? { _tag: "Left", left: [b, ...seen] } : { _tag: "Right", right: [b, ...seen] },
        ),
      ),
    ),
    gen: use("gen of m and then f", { m, f: k }, (M: Monad<SubjectF>, { m, f }) =>
      M.gen(function* ($) {
        const first = yield* $(m);
        return [first, yield* $(f(first))];
      }),
    ),
    genFn: use("genFn of f, called with a and b", { a, b: a, f: k }, (M: Monad<SubjectF>, { a, b, f }) =>
      M.genFn(function* ($, x: unknown, y: unknown) {
        return [yield* $(f(x)), y];
      })(a, b),
    ),
  }),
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
