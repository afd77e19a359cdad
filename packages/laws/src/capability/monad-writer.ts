import * as Make from "@preface/make";
import { aModule, demand } from "@preface/make/internal/arguments";
import type { HKT, MonadWriter, Monoid } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import { onlyIf } from "../covariant/choice.js";
import { type Given, givenBy, type Options } from "../covariant/given.js";
import { suite as monad } from "../covariant/monad.js";
import { type Law, law } from "../runner/law.js";
import type { Subject, SubjectF } from "../runner/subject.js";
import { call, lawsOf, nameOf, type Suite, use } from "../runner/suite.js";
import { type Change, changes } from "./changes.js";

/** How to try the laws of a MonadWriter on your type. */
export interface MonadWriterOptions<F extends HKT, W, E = unknown, R = unknown> extends Options<F, E, R> {
  /** Generates logs. By default, the laws vary the empty one. */
  readonly log?: Arbitrary<W>;
  /** How logs combine. With it, the laws also check that two `tell`s are one. */
  readonly monoid?: Monoid.Core<W>;
}

type Module = MonadWriter<SubjectF, unknown>;
type Logs = Given & {
  readonly change: Arbitrary<Change>;
  readonly monoid: { combine(v: unknown, w: unknown): unknown } | undefined;
};

/** The step that `k` makes from the empty log, which is what `pure` logs. A `w` of an equation is a change to that. */
function fromEmpty(M: Module, k: (empty: unknown) => Subject): Subject {
  return M.bind(M.listen(M.pure(undefined)), ([, empty]) => k(empty));
}

export const suite: Suite<Module, Logs> = {
  name: "MonadWriter",
  parents: [monad],
  laws: (M, { a, change: w, fa: m, monoid }) => {
    const { tell, listen, pass, pure, bind, map, keepRight, replace } = M;
    const heard = (step: Subject): Subject => map(listen(step), ([, log]) => log);
    return [
      law("listen changes nothing", "map(listen(m), ([a]) => a) = m", { m }, ({ m }) => [
        map(listen(m), ([a]) => a),
        m,
      ]),
      law("pure logs nothing", "keepRight(tell(empty), m) = m", { m }, ({ m }) => [
        fromEmpty(M, (empty) => keepRight(tell(empty), m)),
        m,
      ]),
      law(
        "listen hears a tell, and nothing before it",
        "heard(tell(w)) = replace(tell(w), w)",
        { m, w },
        ({ m, w }) => [
          fromEmpty(M, (empty) => keepRight(m, heard(tell(w(empty))))),
          fromEmpty(M, (empty) => keepRight(m, replace(tell(w(empty)), w(empty)))),
        ],
      ),
      law("listen hears all", "heard(keepRight(m, tell(w))) is what pass rewrites", { m, w }, ({ m, w }) => [
        fromEmpty(M, (empty) =>
          bind(pass(map(heard(keepRight(m, tell(w(empty)))), (log) => [log, () => empty] as const)), (log) =>
            replace(tell(log), 0),
          ),
        ),
        fromEmpty(M, (empty) =>
          bind(pass(map(keepRight(m, tell(w(empty))), () => [0, (log: unknown) => log] as const)), pure),
        ),
      ]),
      law("pass with no change", "pass(map(m, (a) => [a, identity])) = m", { m }, ({ m }) => [
        pass(map(m, (a) => [a, (log: unknown) => log] as const)),
        m,
      ]),
      law(
        "pass rewrites a tell, and nothing before it",
        "pass(writer([a, f], w)) = writer(a, f(w))",
        { m, a, w, f: w },
        ({ m, a, w, f }) => [
          fromEmpty(M, (empty) => listen(keepRight(m, pass(replace(tell(w(empty)), [a, f] as const))))),
          fromEmpty(M, (empty) => listen(keepRight(m, replace(tell(f(w(empty))), a)))),
        ],
      ),
      ...onlyIf(
        monoid !== undefined,
        law(
          "two tells are one",
          "keepRight(tell(v), tell(w)) = tell(combine(v, w))",
          { v: w, w },
          ({ v, w }) => [
            fromEmpty(M, (empty) => heard(keepRight(tell(v(empty)), tell(w(empty))))),
            fromEmpty(M, (empty) => heard(tell(monoid?.combine(v(empty), w(empty))))),
          ],
        ),
      ),
    ];
  },
  members: ({ a, f, fa: m, change }) => ({
    tell: use("tell(w)", { w: change }, (M: Module, { w }) => fromEmpty(M, (empty) => M.tell(w(empty)))),
    listen: call({ m }),
    pass: use("pass(map(m, (a) => [a, f]))", { m, f: change }, (M: Module, { m, f }) =>
      M.pass(M.map(m, (a) => [a, f] as const)),
    ),
    listens: call({ m, f }),
    censor: use("listen(censor(m, f))", { m, f: change }, (M: Module, { m, f }) => M.listen(M.censor(m, f))),
    writer: use("listen(writer(a, w))", { a, w: change }, (M: Module, { a, w }) =>
      fromEmpty(M, (empty) => M.listen(M.writer(a, w(empty)))),
    ),
  }),
};

/**
 * The laws of a MonadWriter, and of the Monad that it is.
 *
 * @example
 * const Cost = Writer.over(Monoids.sum);
 * const laws = Laws.monadWriter(Cost, {
 *   arbitrary: (value) => fc.tuple(value, fc.nat(9)).map(([a, cost]) => Cost.writer(a, cost)),
 *   observe: Cost.run,
 *   monoid: Monoids.sum,
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function monadWriter<F extends HKT, W, E = unknown, R = unknown>(
  M: MonadWriter<F, W>,
  options: MonadWriterOptions<F, NoInfer<W>, E, R>,
): Law[] {
  const where = nameOf(suite);
  const given = givenBy(where, options);
  const { log, monoid } = options;
  if (monoid !== undefined) demand(where, "monoid", aModule("a Monoid", "combine"), monoid);
  return lawsOf(
    suite,
    {
      core: ["pure", "bind", "tell", "listen", "pass"],
      build: Make.MonadWriter.viaPureAndBind<SubjectF, unknown>,
    },
    M,
    {
      ...given,
      change: changes(where, "log", log),
      monoid,
    },
  );
}
