import type { HKT, Kind, Monad, Result } from "@preface/specs";
import { aFunction } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import { type Failing, failureMembers, tagged } from "../program/failure.js";
import type { Steps } from "../program/instances.js";
import { layer } from "../program/layer.js";
import { aProgram, fail, type Program, recover } from "../program/nodes.js";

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
export interface Module<G extends HKT, InnerE = never> extends Steps<ResultTF<G, InnerE>> {
  /** Makes a step out of a step of the inner monad. */
  upper<A, R = unknown>(inner: Kind<G, A, InnerE, R>): ResultT<A, never, G, R, InnerE>;
  /** Fails with `error`. */
  error<const E>(error: E): ResultT<never, E, G, unknown, InnerE>;
  /** Goes on from an Ok, and fails at an Error. */
  fromResult<A = never, E = never>(result: Result<A, E>): ResultT<A, E, G, unknown, InnerE>;
  /** Runs a step of the inner monad that gives a Result, and fails if that is an Error. The opposite of `run`. */
  wrap<A = never, E = never, R = unknown>(
    inner: Kind<G, Result<A, E>, InnerE, R>,
  ): ResultT<A, E, G, R, InnerE>;
  /** Recovers from an error with a step that can itself fail. What `m` did in the inner monad stays done. */
  orElse<A, E, B, R = unknown, E2 = never, R2 = unknown>(
    m: ResultT<A, E, G, R, InnerE>,
    f: (error: E) => ResultT<B, E2, G, R2, InnerE>,
  ): ResultT<A | B, E2, G, R & R2, InnerE>;
  orElse<E, B, E2 = never, R2 = unknown>(
    f: (error: E) => ResultT<B, E2, G, R2, InnerE>,
  ): <A, R = unknown>(m: ResultT<A, E, G, R, InnerE>) => ResultT<A | B, E2, G, R & R2, InnerE>;
  /** Changes the error that `m` fails with. */
  mapError<A, E, E2, R = unknown>(
    m: ResultT<A, E, G, R, InnerE>,
    f: (error: E) => E2,
  ): ResultT<A, E2, G, R, InnerE>;
  mapError<E, E2>(
    f: (error: E) => E2,
  ): <A, R = unknown>(m: ResultT<A, E, G, R, InnerE>) => ResultT<A, E2, G, R, InnerE>;
  /** Runs `m`, and gives a Result inside the inner monad. */
  run<A, E = never, R = unknown>(m: ResultT<A, E, G, R, InnerE>): Kind<G, Result<A, E>, InnerE, R>;
}

const result: Failing = {
  name: "Result",
  check: /* @__PURE__ */ tagged("a Result", "Ok", "Error"),
  finish: ({ reason, value }) =>
    reason === "Done" ? { _tag: "Ok", value } : { _tag: "Error", error: value },
};

/**
 * Lets the steps of the monad `M` fail with a typed error. If `M` has errors of its own, name them:
 * `overMonad<G, InnerE>(M)`.
 *
 * @example
 * const Log = Writer.over(List.Monoid<string>());
 * const Job = Make.ResultT.overMonad(Log);
 * const job = Job.keepRight(Job.upper(Log.tell(["started"])), Job.error("disk full"));
 * Log.run(Job.run(job)); // => [Result.error("disk full"), ["started"]]
 */
export function overMonad<G extends HKT, InnerE = never>(M: Monad<G>): Module<G, InnerE> {
  return layer("Make.ResultT.overMonad", M, (run) => ({
    ...failureMembers(result, run),
    error: fail,
    mapError: twoForms(
      "ResultT.mapError",
      { m: aProgram, f: aFunction },
      (m: Program, f: (error: unknown) => unknown) => recover(m, (error) => fail(f(error))),
    ),
  }));
}
