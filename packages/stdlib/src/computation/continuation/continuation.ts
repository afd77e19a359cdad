import { aFunction, twoForms } from "@preface/make/internal/arguments";
import { lazily, programSteps, type Steps, withMembers } from "@preface/make/internal/program";
import type { HKT } from "@preface/specs";
import type { Piped } from "@preface/specs/internal";
import { callCC, continuation, run, steps } from "./control.js";

/** A computation that hands an `A` to whatever comes next. The whole run ends with an answer of type `R`. */
export interface Continuation<A, R> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~Continuation": (next: (a: A) => R) => R;
}

/** Continuation, for `Make` and `Kind`. */
export interface ContinuationF<R> extends HKT {
  readonly type: Continuation<this["A"], R>;
}

/** What `over` gives. */
export interface Module<R> extends Steps<ContinuationF<R>> {
  /**
   * Makes a step out of a function that takes a callback. `resume` runs the rest of the computation and gives its
   * answer. Call it never, once or many times, now or later.
   *
   * A `resume` that is called at once runs inside `f`, so a few thousand such steps in a row exhaust the stack.
   * No other step of this module has that limit.
   *
   * @example
   * const Sum = Continuation.over<number>();
   * const both = Sum.continuation<number>((resume) => resume(1) + resume(2));
   * Sum.run(both, (n) => n * 10); // => 30
   */
  continuation<A>(f: (resume: (a: A) => R) => R): Continuation<A, R>;
  /**
   * Runs the step that `f` makes, and gives it a way out: the step `exit(a)` drops whatever was to follow it, and
   * goes on after the `callCC` with the value `a`.
   *
   * @example
   * const Text = Continuation.over<string>();
   * const early = Text.callCC<number>((exit) => Text.keepRight(exit(1), Text.pure(2)));
   * Text.run(early, (n) => `got ${n}`); // => "got 1"
   */
  callCC<A>(f: (exit: (a: A) => Continuation<never, R>) => Continuation<A, R>): Continuation<A, R>;
  /**
   * Runs `m`. `finish` turns its value into the answer.
   *
   * @example
   * const Text = Continuation.over<string>();
   * pipe(Text.pure(1), Text.run((n) => `got ${n}`)); // => "got 1"
   */
  run<A>(m: Continuation<A, R>, finish: (a: A) => R): R;
  run<const A>(finish: (a: A) => R): Piped<{ step(m: Continuation<A, R>): R }>;
}

// Only the types depend on `R`, so one module serves all.
const shared = /* @__PURE__ */ lazily((): object =>
  withMembers(programSteps(steps, { name: steps.kind }), {
    continuation: twoForms("Continuation.continuation", { f: aFunction }, continuation),
    callCC: twoForms("Continuation.callCC", { f: aFunction }, callCC),
    run: twoForms("Continuation.run", { m: steps.check, finish: aFunction }, run),
  }),
);

/**
 * The functions and instances of Continuation, for one type of final answer. Binds can nest to any depth.
 *
 * @example
 * const Text = Continuation.over<string>();
 * const firstNegative = Text.callCC<number>((exit) =>
 *   Text.gen(function* ($) {
 *     for (const n of [3, -1, -4]) if (n < 0) yield* $(exit(n));
 *     return 0;
 *   }),
 * );
 * Text.run(firstNegative, String); // => "-1"
 */
export function over<R>(): Module<R> {
  return shared() as Module<R>;
}
