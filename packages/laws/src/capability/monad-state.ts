import * as Make from "@preface/make";
import type { HKT, MonadState } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import { type Given, givenBy, type Options } from "../covariant/given.js";
import { suite as monad } from "../covariant/monad.js";
import { sketch } from "../runner/compare.js";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, lawsOf, nameOf, type Suite, use } from "../runner/suite.js";
import { type Change, changes } from "./changes.js";

/** How to try the laws of a MonadState on your type. */
export interface MonadStateOptions<F extends HKT, S, E = unknown, R = unknown> extends Options<F, E, R> {
  /** Generates states. By default, the laws vary the state that `observe` starts from. */
  readonly state?: Arbitrary<S>;
}

type Module = MonadState<SubjectF, unknown>;

export const suite: Suite<Module, Given & { readonly change: Arbitrary<Change> }> = {
  name: "MonadState",
  parents: [monad],
  // A state `s` of an equation is what `f` makes of the present one. Each side ends by reading the state.
  laws: ({ get, set, pure, bind, map, product, keepRight, replace }, { change: f, fa: m }) => [
    law("get changes nothing", "keepRight(get, m) = m", { m }, ({ m }) => [keepRight(get, m), m]),
    law("get twice", "product(get, get) = map(get, (s) => [s, s])", {}, () => [
      product(get, get),
      map(get, (s) => [s, s]),
    ]),
    law("set what was got", "bind(get, set) = pure(undefined)", { m }, ({ m }) => [
      keepRight(m, keepRight(bind(get, set), get)),
      keepRight(m, keepRight(pure(undefined), get)),
    ]),
    law("get what was set", "keepRight(set(s), get) = replace(set(s), s)", { f }, ({ f }) => [
      bind(map(get, f), (s) => keepRight(set(s), get)),
      bind(map(get, f), (s) => replace(set(s), s)),
    ]),
    law("the last set wins", "keepRight(set(s), set(t)) = set(t)", { f, g: f }, ({ f, g }) => [
      bind(get, (now) => keepRight(keepRight(set(f(now)), set(g(now))), get)),
      bind(get, (now) => keepRight(set(g(now)), get)),
    ]),
    law(
      "set leaves the old state alone",
      "s is the same after set(t), where s is from get",
      { f },
      ({ f }) => [
        bind(get, (s) => map(set(f(s)), () => sketch(s))),
        bind(get, (s) => {
          const before = sketch(s);
          return replace(set(f(s)), before);
        }),
      ],
    ),
  ],
  members: ({ a, f, change }) => ({
    get: call(),
    set: use("bind(gets(f), set)", { f: change }, (M: Module, { f }) => M.bind(M.get, (s) => M.set(f(s)))),
    gets: call({ f }),
    modify: use("all([get, modify(f), get])", { f: change }, (M: Module, { f }) =>
      M.all([M.get, M.asVoid(M.modify(f)), M.get]),
    ),
    state: use("product(state((s) => [a, f(s)]), get)", { a, f: change }, (M: Module, { a, f }) =>
      M.product(
        M.state((s) => [[a, s], f(s)]),
        M.get,
      ),
    ),
  }),
};

/**
 * The laws of a MonadState, and of the Monad that it is.
 *
 * @example
 * const Counter = State.over<number>();
 * const laws = Laws.monadState(Counter, {
 *   arbitrary: (value) => fc.tuple(value, fc.nat(3)).map(([a, n]) => Counter.state((count) => [a, count + n])),
 *   observe: (m) => Counter.run(m, 0),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function monadState<F extends HKT, S, E = unknown, R = unknown>(
  M: MonadState<F, S>,
  options: MonadStateOptions<F, NoInfer<S>, E, R>,
): Law[] {
  const where = nameOf(suite);
  return lawsOf(
    suite,
    { core: ["pure", "bind", "get", "set"], build: Make.MonadState.viaPureAndBind<SubjectF, unknown> },
    M,
    {
      ...givenBy(where, options),
      change: changes(where, "state", options.state),
    },
  );
}
