import * as Make from "@preface/make";
import type { HKT, MonadReader } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import { type Given, givenBy, type Options } from "../covariant/given.js";
import { suite as monad } from "../covariant/monad.js";
import { sketch } from "../runner/compare.js";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, lawsOf, nameOf, type Suite } from "../runner/suite.js";
import { type Change, changes } from "./changes.js";

/** How to try the laws of a MonadReader on your type. */
export interface MonadReaderOptions<F extends HKT, E = unknown, R = unknown> extends Options<F, E, R> {
  /** Generates environments. By default, the laws vary the one that `observe` supplies. */
  readonly environment?: Arbitrary<R>;
}

export const suite: Suite<MonadReader<SubjectF>, Given & { readonly change: Arbitrary<Change> }> = {
  name: "MonadReader",
  parents: [monad],
  laws: ({ ask, local, pure, bind, map, product, keepRight, replace }, { a, change: f, fa: m, k }) => [
    law("ask changes nothing", "keepRight(ask(), m) = m", { m }, ({ m }) => [keepRight(ask(), m), m]),
    law(
      "no step changes the environment",
      "keepRight(m, ask()) = bind(ask(), (r) => replace(m, r))",
      { m },
      ({ m }) => [keepRight(m, ask()), bind(ask(), (r) => map(m, () => r))],
    ),
    law("local changes what ask gives", "local(ask(), f) = map(ask(), f)", { f }, ({ f }) => [
      local(ask(), f),
      map(ask(), f),
    ]),
    law("local leaves pure alone", "local(pure(a), f) = pure(a)", { a, f }, ({ a, f }) => [
      local(pure(a), f),
      pure(a),
    ]),
    law("local with no change", "local(m, identity) = m", { m }, ({ m }) => [local(m, (r) => r), m]),
    law(
      "local spreads over bind",
      "local(bind(m, k), f) = bind(local(m, f), (a) => local(k(a), f))",
      { m, k, f },
      ({ m, k, f }) => [local(bind(m, k), f), bind(local(m, f), (a) => local(k(a), f))],
    ),
    law(
      "local inside local",
      "local(local(m, f), g) = local(m, (r) => f(g(r)))",
      { m, f, g: f },
      ({ m, f, g }) => [local(local(product(m, ask()), f), g), local(product(m, ask()), (r) => f(g(r)))],
    ),
    law(
      "local ends with its step",
      "keepRight(local(m, f), ask()) = bind(ask(), (r) => replace(local(m, f), r))",
      { m, f },
      ({ m, f }) => [keepRight(local(m, f), ask()), bind(ask(), (r) => map(local(m, f), () => r))],
    ),
    law(
      "local leaves the old environment alone",
      "r is the same after local(m, f), where r is from ask()",
      { m, f },
      ({ m, f }) => [
        bind(ask(), (r) => map(local(m, f), () => sketch(r))),
        bind(ask(), (r) => {
          const before = sketch(r);
          return replace(local(m, f), before);
        }),
      ],
    ),
  ],
  members: ({ f, fa: m, change }) => ({ ask: call({}), local: call({ m, f: change }), asks: call({ f }) }),
};

/**
 * The laws of a MonadReader, and of the Monad that it is.
 *
 * @example
 * const laws = Laws.monadReader(Reader.MonadReader, {
 *   arbitrary: (value) => fc.tuple(value, value).map(([a, b]) => Reader.asks((n: number) => (n % 2 === 0 ? a : b))),
 *   observe: (m) => Reader.run(m, 0),
 *   environment: fc.nat(),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function monadReader<F extends HKT, Fixed, E = unknown, R = Fixed>(
  M: MonadReader<F, Fixed>,
  options: MonadReaderOptions<F, E, R>,
): Law[] {
  const where = nameOf(suite);
  return lawsOf(
    suite,
    { core: ["pure", "bind", "ask", "local"], build: Make.MonadReader.viaPureAndBind<SubjectF> },
    M,
    {
      ...givenBy(where, options),
      change: changes(where, "environment", options.environment),
    },
  );
}
