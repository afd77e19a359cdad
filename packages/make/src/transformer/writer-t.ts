import type { HKT, Kind, Monad, MonadPlus, Monoid, Pair } from "@preface/specs";
import { layerWithChoices, type StepsWithChoices } from "../program/choices.js";
import type { Steps } from "../program/instances.js";
import { layer } from "../program/layer.js";
import { type WriterSteps, writerMembers } from "../program/writer.js";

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
interface Members<W, G extends HKT> extends WriterSteps<WriterTF<W, G>, W> {
  /** Makes a step out of a step of the inner monad. It logs nothing. */
  upper<A, E = never, R = unknown>(inner: Kind<G, A, E, R>): WriterT<A, W, G, E, R>;
  /** Runs `m`, and gives `[value, log]` inside the inner monad. */
  run<A, E = never, R = unknown>(m: WriterT<A, W, G, E, R>): Kind<G, Pair<A, W>, E, R>;
  /** Like `run`, and keeps only the log. */
  execute<A, E = never, R = unknown>(m: WriterT<A, W, G, E, R>): Kind<G, W, E, R>;
}

/** What `overMonad` gives. */
export interface Module<W, G extends HKT> extends Steps<WriterTF<W, G>>, Members<W, G> {}

/** What `overMonadPlus` gives. */
export interface PlusModule<W, G extends HKT> extends StepsWithChoices<WriterTF<W, G>>, Members<W, G> {}

/**
 * Adds a log to the monad `M`. `monoid` combines its entries. When `M` fails, the log is lost with the value:
 * to keep it, put `ResultT` over a Writer instead.
 *
 * @example
 * const Trip = Make.WriterT.overMonad(List.Monad, Monoids.sum);
 * const fares = Trip.bind(Trip.upper(["bus", "taxi"]), (way) => Trip.writer(way, way === "bus" ? 2 : 15));
 * Trip.run(fares); // => [["bus", 2], ["taxi", 15]]
 */
export function overMonad<W, G extends HKT>(M: Monad<G>, monoid: Monoid.Core<W>): Module<W, G> {
  const where = "Make.WriterT.overMonad";
  return layer(where, M, (run) => writerMembers("WriterT", where, run, monoid));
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
export function overMonadPlus<W, G extends HKT>(M: MonadPlus<G>, monoid: Monoid.Core<W>): PlusModule<W, G> {
  const where = "Make.WriterT.overMonadPlus";
  return layerWithChoices(where, M, (run) => writerMembers("WriterT", where, run, monoid));
}
