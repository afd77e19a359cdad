import * as Make from "@preface/make";
import type { HKT, Traversable } from "@preface/specs";
import fc from "fast-check";
import { functionTo } from "../runner/generated.js";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, plain, type Suite, viewed } from "../runner/suite.js";
import { suite as foldable } from "./foldable.js";
import { suite as functor } from "./functor.js";
import { covariantLaws, type Given, type Options } from "./given.js";
import { insideLog, insideTwoLogs, Logged, LoggedTwice, logged, shout } from "./logged.js";

export const suite: Suite<Traversable<SubjectF>, Given> = {
  name: "Traversable",
  parents: [functor, foldable],
  laws: ({ traverse, toList }, { a, fa: ta }) => [
    viewed(
      insideLog,
      law("identity", "traverse(G)(ta, G.pure) = G.pure(ta)", { ta }, ({ ta }) => [
        traverse(Logged)(ta, Logged.pure),
        Logged.pure(ta),
      ]),
    ),
    viewed(
      insideTwoLogs,
      law(
        "composition",
        "F.map(traverse(F)(ta, f), traverse(G)(g)) = traverse(F of G)(ta, (a) => F.map(f(a), g))",
        { ta, f: functionTo(logged(a)), g: functionTo(logged(a)) },
        ({ ta, f, g }) => [
          Logged.map(traverse(Logged)(ta, f), (tb) => traverse(Logged)(tb, g)),
          traverse(LoggedTwice)(ta, (a) => Logged.map(f(a), g)),
        ],
      ),
    ),
    viewed(
      insideLog,
      law(
        "naturality",
        "nt(traverse(F)(ta, f)) = traverse(G)(ta, (a) => nt(f(a)))",
        { ta, f: functionTo(logged(a)) },
        ({ ta, f }) => [shout(traverse(Logged)(ta, f)), traverse(Logged)(ta, (a) => shout(f(a)))],
      ),
    ),
    viewed(
      plain,
      law(
        "each value once",
        "the log of traverse(G)(ta, f) = the logs of f over toList(ta), in order",
        { ta, f: functionTo(logged(a)) },
        ({ ta, f }) => [
          traverse(Logged)(ta, f).log,
          toList(ta)
            .map((a) => f(a).log)
            .join(""),
        ],
      ),
    ),
  ],
  members: ({ a, fa: ta, of }) => ({
    traverse: viewed(insideLog, call({ G: fc.constant(Logged) }, { ta, f: functionTo(logged(a)) })),
    traverseM: viewed(insideLog, call({ G: fc.constant(Logged) }, { ta, f: functionTo(logged(a)) })),
    sequence: viewed(insideLog, call({ G: fc.constant(Logged) }, { ta: of(logged(a)) })),
  }),
};

/**
 * The laws of a Traversable, and of the Functor and the Foldable that it is.
 *
 * @example
 * const laws = Laws.traversable(List.Traversable, { arbitrary: (value) => fc.array(value, { maxLength: 3 }) });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function traversable<F extends HKT, E = unknown, R = unknown>(
  M: Traversable<F>,
  options: Options<NoInfer<F>, E, R>,
): Law[] {
  return covariantLaws(
    suite,
    { core: ["traverse"], build: Make.Traversable.viaTraverse<SubjectF> },
    M,
    options,
  );
}
