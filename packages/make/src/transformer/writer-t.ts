import type { HKT, Kind, Monad, MonadPlus, MonadWriter, Monoid, Pair } from "@preface/specs";
import { combinerOf, logIn, writerRunners } from "../program/writer.js";
import { layer } from "./stack/layer.js";
import type { Choices, Environment, Errors, Layer, State } from "./stack/types.js";

/** A computation that adds to a log `W`, and also has the effects of the inner monad `G`. */
export interface WriterT<A, W, G extends HKT, E = never, R = unknown> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~WriterT": (log: W, needs: R) => readonly [value: A, log: W, error: E, inner: G];
}

/** WriterT, for `Make` and `Kind`. `E` and `R` are those of the inner monad. */
export interface WriterTF<W, G extends HKT> extends HKT {
  readonly type: WriterT<this["A"], W, G, this["E"], this["R"]>;
}

/** What WriterT adds to the members of a monad. */
interface Members<W, G extends HKT> extends Layer<WriterTF<W, G>> {
  /**
   * Makes a step out of a step of the inner monad. It logs nothing.
   *
   * @example
   * const Trip = Make.WriterT.overMonad(List.Monad, Monoids.sum);
   * Trip.run(Trip.upper(["bus"])); // => [["bus", 0]]
   */
  upper<A, E = never, R = unknown>(inner: Kind<G, A, E, R>): WriterT<A, W, G, E, R>;
  /**
   * Runs `m`, and gives `[value, log]` inside the inner monad.
   *
   * @example
   * const Trip = Make.WriterT.overMonad(List.Monad, Monoids.sum);
   * Trip.run(Trip.writer("bus", 2)); // => [["bus", 2]]
   */
  run<A, E = never, R = unknown>(m: WriterT<A, W, G, E, R>): Kind<G, Pair<A, W>, E, R>;
  /**
   * Like `run`, and keeps only the log.
   *
   * @example
   * const Trip = Make.WriterT.overMonad(List.Monad, Monoids.sum);
   * Trip.execute(Trip.bind(Trip.upper([2, 15]), Trip.tell)); // => [2, 15]
   */
  execute<A, E = never, R = unknown>(m: WriterT<A, W, G, E, R>): Kind<G, W, E, R>;
}

/** What `overMonad` gives. */
export interface Module<W, G extends HKT> extends MonadWriter.Offered<WriterTF<W, G>, W>, Members<W, G> {}

/** What `overMonadPlus` gives. */
export interface PlusModule<W, G extends HKT> extends WithChoices<W, G> {}
type WithChoices<W, G extends HKT> = Choices<WriterTF<W, G>> & Module<W, G>;

type HandedUp<M, F extends HKT> = Errors<M, F> & State<M, F> & Environment<M, F>;

function build<T, W, G extends HKT>(builder: string, M: Monad<G>, monoid: Monoid.Core<W>): T {
  return layer("WriterT", builder, M, (level) => {
    const combine = combinerOf(`Make.WriterT.${builder}`, monoid);
    return {
      offers: { MonadWriter: (steps) => logIn(level, steps, combine) },
      members: writerRunners(level, combine),
    };
  });
}

/**
 * Adds a log to the monad `M`, and has every capability of `M`. `monoid` combines the entries. When `M` fails, the
 * log is lost with the value: to keep it, put `ResultT` over a Writer instead.
 *
 * @example
 * const Trip = Make.WriterT.overMonad(List.Monad, Monoids.sum);
 * const fares = Trip.bind(Trip.upper(["bus", "taxi"]), (way) => Trip.writer(way, way === "bus" ? 2 : 15));
 * Trip.run(fares); // => [["bus", 2], ["taxi", 15]]
 */
export function overMonad<W, G extends HKT, M = unknown>(
  M: M & Monad<G>,
  monoid: Monoid.Core<W>,
): Module<W, G> & HandedUp<M, WriterTF<W, G>> {
  return build("overMonad", M, monoid);
}

/**
 * Like `overMonad`, and keeps the inner monad's choices. Each side of `combine` has a log of its own.
 *
 * Choices can stand side by side, or follow one another, in any number. A choice in a callback inside one side of
 * another runs deeper on the call stack, so a recursion through `combine` ends after some hundreds of levels.
 *
 * @example
 * const Trip = Make.WriterT.overMonadPlus(Option.MonadPlus, Monoids.sum);
 * const cancelled = Trip.keepRight(Trip.tell(2), Trip.neutral);
 * Trip.run(Trip.combine(cancelled, Trip.writer("taxi", 15))); // => Option.some(["taxi", 15])
 */
export function overMonadPlus<W, G extends HKT, M = unknown>(
  M: M & MonadPlus<G>,
  monoid: Monoid.Core<W>,
): PlusModule<W, G> & HandedUp<M, WriterTF<W, G>> {
  return build("overMonadPlus", M, monoid);
}
