import { aFunction, aList, anything, demand } from "@preface/make/internal/arguments";
import type { Passing } from "../../internal/types/inference.js";
import { demandStages } from "./run.js";
import type { Settled } from "./settled.js";
import { andThen, type Callback, collect, stage } from "./waiting.js";

type Unary<A = never> = (a: A) => unknown;
type Results<Fs extends readonly Unary[]> = { [I in keyof Fs]: ReturnType<Fs[I]> };
type Together<Fs extends readonly Unary[]> = Settled<
  { [I in keyof Fs]: Awaited<ReturnType<Fs[I]>> },
  Results<Fs>
>;

/**
 * Hands one value to several functions, one after another, and gives their results as a tuple.
 *
 * @example
 * await Pipeline.pipe("abc", Pipeline.juxt((text) => text.length, async (text) => text.toUpperCase())); // => [3, "ABC"]
 */
export function juxt<A, Fs extends Unary<A>[]>(...fs: Fs): (value: A) => Together<Fs>;
export function juxt<Fs extends Unary[]>(
  ...fs: Fs
): (value: Fs[number] extends Unary<infer A> ? A : never) => Together<Fs>;
export function juxt(...fs: unknown[]): unknown {
  demandStages("Pipeline.juxt", fs);
  return (value: unknown) => collect(fs, (f) => f(value));
}

/**
 * Hands each place of a tuple to its own function, one after another, and gives their results as a tuple.
 *
 * @example
 * const both = Pipeline.stack((n: number) => n + 1, async (text: string) => text.length);
 * await both([1, "abc"]); // => [2, 3]
 */
export function stack<
  As extends readonly unknown[],
  Fs extends { readonly [I in keyof As]: Unary<As[I]> } & Unary[],
>(...fs: Fs & { [I in keyof As]: Unary<As[I]> }): (values: readonly [...As]) => Together<Fs>;
export function stack(...fs: unknown[]): unknown {
  demandStages("Pipeline.stack", fs);
  return (values: readonly unknown[]) => {
    demand("Pipeline.stack", "the input", aList, values);
    if (values.length !== fs.length)
      throw new RangeError(
        `Pipeline.stack: the input must have a length of ${fs.length}, but has ${values.length}`,
      );
    return collect(values, (value, index) => fs[index](value));
  };
}

/**
 * A value, paired with what `f` gives for it.
 *
 * @example
 * await Pipeline.pairWith("abc", async (text) => text.length); // => ["abc", 3]
 */
export const pairWith: {
  <A, R>(value: A, f: (a: A) => R): Settled<[A, Awaited<R>], [R]>;
  <A, R>(f: (a: A) => R): <B extends A>(value: Passing<B, A>) => Settled<[B, Awaited<R>], [R]>;
} = /* @__PURE__ */ stage("pairWith", { value: anything, f: aFunction }, (value: unknown, f: Callback) =>
  andThen(f(value), (result) => [value, result]),
);
