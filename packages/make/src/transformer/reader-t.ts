import type { HKT, Kind, Monad, MonadPlus, MonadReader } from "@preface/specs";
import type { Input, Piped } from "@preface/specs/internal";
import { definition } from "../capability/monad-reader.js";
import { aFunction } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import { environmentIn, readerRun } from "../program/reader.js";
import { type Adds, layer } from "./stack/layer.js";
import type { Choices, Errors, Layer, Log, State } from "./stack/types.js";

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
interface Members<G extends HKT, InnerR = unknown> extends Layer<ReaderTF<G, InnerR>> {
  /**
   * Makes a step out of a step of the inner monad. It needs no environment.
   *
   * @example
   * const App = Make.ReaderT.overMonad(List.Monad);
   * App.run(App.upper([1, 2]), "unused"); // => [1, 2]
   */
  upper<A, E = never>(inner: Kind<G, A, E, InnerR>): ReaderT<A, unknown, G, E, InnerR>;
  /**
   * Runs the step of the inner monad that `f` makes from the environment.
   *
   * @example
   * const App = Make.ReaderT.overMonad(List.Monad);
   * App.run(App.reader((n: number) => [n, -n]), 5); // => [5, -5]
   */
  reader<A, R, E = never>(f: (environment: R) => Kind<G, A, E, InnerR>): ReaderT<A, R, G, E, InnerR>;
  /**
   * Runs `m` in an environment, and gives its value inside the inner monad.
   *
   * @example
   * const App = Make.ReaderT.overMonad(List.Monad);
   * pipe(App.ask<string>(), App.run("en")); // => ["en"]
   */
  run<A, R, E = never>(m: ReaderT<A, R, G, E, InnerR>, environment: R): Kind<G, A, E, InnerR>;
  run<R, const Seen = never>(
    environment: R,
  ): Piped<{
    step<A, E = never>(m: Input<ReaderTF<G, InnerR>, A, E, Seen, R>): Kind<G, A, E | Seen, InnerR>;
  }>;
}

/** What `overMonad` gives. */
export interface Module<G extends HKT, InnerR = unknown>
  extends MonadReader.Offered<ReaderTF<G, InnerR>>,
    Members<G, InnerR> {}

/** What `overMonadPlus` gives. */
export interface PlusModule<G extends HKT, InnerR = unknown> extends WithChoices<G, InnerR> {}
type WithChoices<G extends HKT, InnerR> = Choices<ReaderTF<G, InnerR>> & Module<G, InnerR>;

type HandedUp<M, F extends HKT> = Errors<M, F> & State<M, F> & Log<M, F>;

const adds: Adds = (level, upper) => {
  const { ask } = environmentIn(level, level.steps);
  const reader = (f: (environment: unknown) => unknown) =>
    level.steps.bind(ask(), (environment) => upper(f(environment)));
  return {
    offers: { MonadReader: (steps) => [definition, environmentIn(level, steps)] },
    members: { reader: twoForms("ReaderT.reader", { f: aFunction }, reader), run: readerRun(level) },
  };
};

/**
 * Adds an environment to the monad `M`, and has every capability of `M`. A chain of steps needs all that its steps need.
 *
 * @example
 * const App = Make.ReaderT.overMonad(Option.Monad);
 * const port = App.reader((config: { port?: number }) => Option.fromNullable(config.port));
 * App.run(port, { port: 80 }); // => Option.some(80)
 * App.run(port, {}); // => Option.none
 */
export function overMonad<G extends HKT, InnerR = unknown, M = unknown>(
  M: M & Monad<G>,
): Module<G, InnerR> & HandedUp<M, ReaderTF<G, InnerR>> {
  return layer("ReaderT", "overMonad", M, adds);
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
export function overMonadPlus<G extends HKT, InnerR = unknown, M = unknown>(
  M: M & MonadPlus<G>,
): PlusModule<G, InnerR> & HandedUp<M, ReaderTF<G, InnerR>> {
  return layer("ReaderT", "overMonadPlus", M, adds);
}
