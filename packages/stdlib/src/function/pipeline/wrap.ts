import { aFunction } from "@preface/make/internal/arguments";
import type { Settled } from "./settled.js";
import { andThen, type Callback, stage } from "./waiting.js";

type Joined<Args extends unknown[], B, C> = (...args: Args) => Settled<Awaited<C>, [B, C]>;

function joined(first: Callback, second: Callback): Callback {
  return (...args) => andThen(first(...args), (value) => andThen(second(value), (result) => result));
}

/**
 * Puts a step in front of `f`: the step takes the arguments, and `f` takes its result.
 *
 * @example
 * const double = (n: number) => n * 2;
 * await Pipeline.before(double, async (text: string) => text.length)("abc"); // => 6
 */
export const before: {
  <Args extends unknown[], B, C>(f: (b: Awaited<B>) => C, step: (...args: Args) => B): Joined<Args, B, C>;
  <Args extends unknown[], B>(step: (...args: Args) => B): <C>(f: (b: Awaited<B>) => C) => Joined<Args, B, C>;
} = /* @__PURE__ */ stage("before", { f: aFunction, step: aFunction }, (f: Callback, step: Callback) =>
  joined(step, f),
);

/**
 * Puts a step behind `f`: the step takes the result of `f`.
 *
 * @example
 * const add = async (a: number, b: number) => a + b;
 * await Pipeline.after(add, (sum) => sum * 10)(1, 2); // => 30
 */
export const after: {
  <Args extends unknown[], B, C>(f: (...args: Args) => B, step: (b: Awaited<B>) => C): Joined<Args, B, C>;
  <A, C>(
    step: (a: A) => C,
  ): <Args extends unknown[], B extends A | PromiseLike<A>>(
    f: ((...args: Args) => B) & ((...args: never) => A | PromiseLike<A>),
  ) => Joined<Args, B, C>;
} = /* @__PURE__ */ stage("after", { f: aFunction, step: aFunction }, joined);

/** One call that `Pipeline.timed` has measured. */
export interface Timing<Args = readonly unknown[], B = unknown> {
  /** Milliseconds from the call to its result, the wait for a promise included. */
  readonly ms: number;
  readonly args: Args;
  readonly result: B;
}

/**
 * Wraps `f`, so that `report` is told how long each call took. A call that fails is not reported.
 *
 * @example
 * const lines: string[] = [];
 * const double = Pipeline.timed(async (n: number) => n * 2, ({ ms, args }) => lines.push(`${args}: ${ms} ms`));
 * await double(4); // => 8
 * lines.length; // => 1
 */
export const timed: {
  <Args extends unknown[], B, R>(
    f: (...args: Args) => B,
    report: (timing: NoInfer<Timing<Args, Awaited<B>>>) => R,
  ): (...args: Args) => Settled<Awaited<B>, [B, R]>;
  <R>(
    report: (timing: Timing) => R,
  ): <Args extends unknown[], B>(f: (...args: Args) => B) => (...args: Args) => Settled<Awaited<B>, [B, R]>;
} = /* @__PURE__ */ stage(
  "timed",
  { f: aFunction, report: aFunction },
  (f: Callback, report: Callback) =>
    (...args: unknown[]) => {
      const start = performance.now();
      return andThen(f(...args), (result) =>
        andThen(report({ ms: performance.now() - start, args, result }), () => result),
      );
    },
);
