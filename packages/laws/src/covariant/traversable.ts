import * as Make from "@preface/make";
import type { HKT, Traversable } from "@preface/specs";
import { functionTo } from "../runner/generated.js";
import { type Law, law } from "../runner/law.js";
import type { Subject, SubjectF } from "../runner/subject.js";
import { plain, type Suite, use, viewed } from "../runner/suite.js";
import { type Effect, effects, insideResult, type Recipe, recipes } from "./effects.js";
import { suite as foldable } from "./foldable.js";
import { suite as functor } from "./functor.js";
import { covariantLaws, type Given, type Options } from "./given.js";
import { alsoOnLongLists } from "./lists.js";
import { insideLog, insideTwoLogs, Logged, LoggedTwice, logged, shout } from "./logged.js";
import { visitsLaw } from "./visits.js";

type Module = Traversable<SubjectF>;

export const suite: Suite<Module, Given> = {
  name: "Traversable",
  parents: [functor, foldable],
  laws: (M, given) => {
    const { traverse, toList } = M;
    const { a, fa: ta } = given;
    return [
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
          "G.map(traverse(G)(ta, f), toList) = G.all(toList(ta).map(f))",
          { G: effects, ta, f: functionTo(recipes(a)) },
          ({ G: { G, step, run }, ta, f }) => {
            // The results are read only when all are there: one that shares an array with another has changed by then.
            const { log, values } = run(traverse(G)(ta, (a) => step(f(a))));
            return [
              { log, values: values.map((tb) => toList(tb as Subject)) },
              run(G.all(toList(ta).map((a) => step(f(a))))),
            ];
          },
        ),
      ),
      visitsLaw(M, given),
    ];
  },
  members: (given) => {
    const { a, fa: ta, of, watched } = given;
    const inputs = { G: effects, ta, f: functionTo(recipes(a)) };
    return alsoOnLongLists(given, {
      traverse: viewed(
        insideResult,
        use("traverse(G)(ta, f)", inputs, (M: Module, { G: { G, step, run }, ta, f }) =>
          run(M.traverse(G)(ta, (a) => step(f(a)))),
        ),
      ),
      traverseM: viewed(
        insideResult,
        use("traverseM(G)(ta, f)", inputs, (M: Module, { G: { G, step, run }, ta, f }) => {
          let calls = 0;
          const result = run(
            M.traverseM(G)(ta, (a) => {
              calls++;
              return step(f(a));
            }),
          );
          return result.values.length === 0 ? { ...result, "calls of f": calls } : result;
        }),
      ),
      sequence: viewed(insideResult, {
        ...use("sequence(G)(ta)", { G: effects, ta: of(recipes(a)) }, (M: Module, { G: { G, run }, ta }) =>
          run(M.sequence(G)(ta as Subject<never>)),
        ),
        prepare: ({ G, ta }: { G: Effect; ta: Subject<Recipe> }, { map }: Module) => ({
          G,
          ta: watched(map(ta, G.step)),
        }),
      }),
    });
  },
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
