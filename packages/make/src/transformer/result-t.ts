import type { HKT, Kind, Monad, MonadError, Result } from "@preface/specs";
import { definition } from "../capability/monad-error.js";
import { aResult } from "../mechanism/checks.js";
import { failuresIn, type Outcomes, outcomeMembers } from "../program/failure.js";
import { bracketIn } from "./stack/bracket.js";
import { layer } from "./stack/layer.js";
import type { Environment, Layer, Log, State } from "./stack/types.js";

/** A computation that may fail with an `E`, and also has the effects of the inner monad `G`. */
export interface ResultT<A, E, G extends HKT, R = unknown, InnerE = never> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~ResultT": (needs: R) => readonly [value: A, error: E, innerError: InnerE, inner: G];
}

/** ResultT, for `Make` and `Kind`. It owns `E`, so the inner monad's `E` is fixed as `InnerE`. */
export interface ResultTF<G extends HKT, InnerE = never> extends HKT {
  readonly type: ResultT<this["A"], this["E"], G, this["R"], InnerE>;
}

/** What `overMonad` gives. */
export interface Module<G extends HKT, InnerE = never>
  extends Omit<MonadError.Offered<ResultTF<G, InnerE>>, "mapError">,
    Layer<ResultTF<G, InnerE>> {
  /**
   * Makes a step out of a step of the inner monad.
   *
   * @example
   * const Each = Make.ResultT.overMonad(List.Monad);
   * Each.run(Each.upper([1, 2])); // => [Result.ok(1), Result.ok(2)]
   */
  upper<A, R = unknown>(inner: Kind<G, A, InnerE, R>): ResultT<A, never, G, R, InnerE>;
  /**
   * Runs a step of the inner monad that gives a Result, and fails if that is an Error. The opposite of `run`.
   *
   * @example
   * const Each = Make.ResultT.overMonad(List.Monad);
   * Each.run(Each.map(Each.wrap([Result.ok(1), Result.error("bad")]), String)); // => [Result.ok("1"), Result.error("bad")]
   */
  wrap<A = never, E = never, R = unknown>(
    inner: Kind<G, Result<A, E>, InnerE, R>,
  ): ResultT<A, E, G, R, InnerE>;
  /**
   * Changes the error that `m` fails with.
   *
   * @example
   * const Each = Make.ResultT.overMonad(List.Monad);
   * Each.run(Each.mapError(Each.error("bad"), (text) => text.length)); // => [Result.error(3)]
   */
  mapError<A, E, E2, R = unknown>(
    m: ResultT<A, E, G, R, InnerE>,
    f: (error: E) => E2,
  ): ResultT<A, E2, G, R, InnerE>;
  mapError<E, E2>(
    f: (error: E) => E2,
  ): <A, R = unknown>(m: ResultT<A, E, G, R, InnerE>) => ResultT<A, E2, G, R, InnerE>;
  /**
   * Runs `m`, and gives a Result inside the inner monad.
   *
   * @example
   * const Each = Make.ResultT.overMonad(List.Monad);
   * Each.run(Each.error("bad")); // => [Result.error("bad")]
   */
  run<A, E = never, R = unknown>(m: ResultT<A, E, G, R, InnerE>): Kind<G, Result<A, E>, InnerE, R>;
}

type HandedUp<M, F extends HKT> = State<M, F> & Environment<M, F> & Log<M, F>;

const results: Outcomes = {
  check: aResult,
  success: (value) => ({ _tag: "Ok", value }),
  failure: (error) => ({ _tag: "Error", error }),
};

/**
 * Lets the steps of the monad `M` fail with a typed error. The result is a MonadError, and has every other
 * capability of `M`. If `M` has errors of its own, name them: `overMonad<G, InnerE, typeof M>(M)`.
 *
 * @example
 * const Log = Writer.over(List.Monoid<string>());
 * const Job = Make.ResultT.overMonad(Log);
 * const job = Job.keepRight(Job.tell(["started"]), Job.error("disk full"));
 * Log.run(Job.run(job)); // => [Result.error("disk full"), ["started"]]
 */
export function overMonad<G extends HKT, InnerE = never, M = unknown>(
  M: M & Monad<G>,
): Module<G, InnerE> & HandedUp<M, ResultTF<G, InnerE>> {
  return layer("ResultT", "overMonad", M, (level, upper, base) => {
    const { from, ...members } = outcomeMembers(level, upper, results);
    return {
      offers: {
        MonadError: (steps, name) => [
          definition,
          { ...failuresIn(level, steps), bracket: bracketIn(base, steps, name, level.layer) },
        ],
      },
      members: { ...members, fromResult: from },
    };
  });
}
