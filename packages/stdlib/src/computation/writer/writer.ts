import {
  alone,
  combinerOf,
  family,
  type Instances,
  logIn,
  programSteps,
  withMembers,
  writerRunners,
} from "@preface/make/internal/program";
import type { HKT, MonadWriter, Monoid, Pair } from "@preface/specs";

/** A computation that adds to a log `W`, and gives an `A`. It does nothing until it is run. */
export interface Writer<A, W> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~Writer": (log: W) => Pair<A, W>;
}

/** Writer, for `Make` and `Kind`. */
export interface WriterF<W> extends HKT {
  readonly type: Writer<this["A"], W>;
}

/** What `over` gives. */
export interface Module<W> extends MonadWriter.Offered<WriterF<W>, W>, Instances<WriterF<W>> {
  /**
   * Runs `m`, and gives `[value, log]`.
   *
   * @example
   * const Cost = Writer.over(Monoids.sum);
   * Cost.run(Cost.pure("water")); // => ["water", 0]
   */
  run<A>(m: Writer<A, W>): Pair<A, W>;
  /**
   * Like `run`, and keeps only the log.
   *
   * @example
   * const Cost = Writer.over(Monoids.sum);
   * Cost.execute(Cost.writer("tea", 3)); // => 3
   */
  execute<A>(m: Writer<A, W>): W;
}

/**
 * The functions and instances of Writer, for one kind of log. The entries are kept until the log is read, and
 * `monoid` then combines them all at once, so a list log costs linear time. Binds can nest to any depth.
 *
 * @example
 * const Log = Writer.over(List.Monoid<string>());
 * const doubled = Log.bind(Log.writer(10, ["started"]), (n) => Log.writer(n * 2, ["done"]));
 * Log.run(doubled); // => [20, ["started", "done"]]
 */
export function over<W>(monoid: Monoid.Core<W>): Module<W> {
  const combine = combinerOf("Writer.over", monoid);
  const steps = family("Writer");
  const level = alone(steps);
  const instances = programSteps(steps, {
    name: "Writer",
    singleShot: true,
    extensions: [logIn(level, steps, combine)],
  });
  return withMembers(instances, writerRunners(level, combine));
}
