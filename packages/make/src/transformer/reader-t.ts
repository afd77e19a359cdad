import type { HKT, Kind, Monad, MonadPlus } from "@preface/specs";
import { layerWithChoices, type StepsWithChoices } from "../program/choices.js";
import type { Steps } from "../program/instances.js";
import { layer } from "../program/layer.js";
import { bind, get, request } from "../program/nodes.js";
import { asksOf, type FromArguments, localOf, runOf } from "../program/reader.js";
import type { Runner } from "../program/runners.js";

/** A computation that needs an environment `R`, and also has the effects of the inner monad `G`. */
export interface ReaderT<A, R, G extends HKT, E = never, InnerR = unknown> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~ReaderT": (needs: R, innerNeeds: InnerR) => readonly [value: A, error: E, inner: G];
}

/** ReaderT, for `Make` and `Kind`. It owns `R`, so the inner monad's `R` is fixed as `InnerR`. */
export interface ReaderTF<G extends HKT, InnerR = unknown> extends HKT {
  readonly type: ReaderT<this["A"], this["R"], G, this["E"], InnerR>;
}

/** What ReaderT adds to the members of a monad. */
interface Members<G extends HKT, InnerR = unknown> {
  /** Makes a step out of a step of the inner monad. It needs no environment. */
  upper<A, E = never>(inner: Kind<G, A, E, InnerR>): ReaderT<A, unknown, G, E, InnerR>;
  /** Gives the environment. */
  ask<R>(): ReaderT<R, R, G, never, InnerR>;
  /** Gives what `f` reads from the environment. */
  asks<A, R>(f: (environment: R) => A): ReaderT<A, R, G, never, InnerR>;
  /** Runs the step of the inner monad that `f` makes from the environment. */
  reader<A, R, E = never>(f: (environment: R) => Kind<G, A, E, InnerR>): ReaderT<A, R, G, E, InnerR>;
  /** Runs `m` in the environment that `f` makes from the current one. Later steps see the current one again. */
  local<A, R, E = never, Outer = R>(
    m: ReaderT<A, R, G, E, InnerR>,
    f: (environment: Outer) => NoInfer<R>,
  ): ReaderT<A, FromArguments<Outer>, G, E, InnerR>;
  local<R, Outer = R>(
    f: (environment: Outer) => R,
  ): <A, E = never>(m: ReaderT<A, R, G, E, InnerR>) => ReaderT<A, Outer, G, E, InnerR>;
  /** Runs `m` in an environment, and gives its value inside the inner monad. */
  run<A, R, E = never>(m: ReaderT<A, R, G, E, InnerR>, environment: R): Kind<G, A, E, InnerR>;
  run<R>(environment: R): <A, E = never>(m: ReaderT<A, R, G, E, InnerR>) => Kind<G, A, E, InnerR>;
}

/** What `overMonad` gives. */
export interface Module<G extends HKT, InnerR = unknown>
  extends Steps<ReaderTF<G, InnerR>>,
    Members<G, InnerR> {}

/** What `overMonadPlus` gives. */
export interface PlusModule<G extends HKT, InnerR = unknown>
  extends StepsWithChoices<ReaderTF<G, InnerR>>,
    Members<G, InnerR> {}

function members(run: Runner): object {
  const innerStep = asksOf("ReaderT.reader");
  return {
    ask: () => get,
    asks: asksOf("ReaderT.asks"),
    reader: (f: () => unknown) => bind(innerStep(f), request),
    local: localOf("ReaderT.local"),
    run: runOf("ReaderT.run", run),
  };
}

/**
 * Adds an environment to the monad `M`. A chain of steps needs all that its steps need.
 *
 * @example
 * const App = Make.ReaderT.overMonad(Option.Monad);
 * const port = App.reader((config: { port?: number }) => Option.fromNullable(config.port));
 * App.run(port, { port: 80 }); // => Option.some(80)
 * App.run(port, {}); // => Option.none
 */
export function overMonad<G extends HKT, InnerR = unknown>(M: Monad<G>): Module<G, InnerR> {
  return layer("Make.ReaderT.overMonad", M, members);
}

/**
 * Like `overMonad`, and keeps the inner monad's choices.
 *
 * Choices can stand side by side, or follow one another, in any number. A choice in a callback inside one side of
 * another runs deeper on the call stack, so a recursion through `combine` ends after some hundreds of levels.
 *
 * @example
 * const App = Make.ReaderT.overMonadPlus(Option.MonadPlus);
 * const port = App.reader((config: { port?: number }) => Option.fromNullable(config.port));
 * App.run(App.combine(port, App.pure(8080)), {}); // => Option.some(8080)
 */
export function overMonadPlus<G extends HKT, InnerR = unknown>(M: MonadPlus<G>): PlusModule<G, InnerR> {
  return layerWithChoices("Make.ReaderT.overMonadPlus", M, members);
}
