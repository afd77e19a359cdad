import { aFunction, anything, type Check } from "@preface/make/internal/arguments";
import type { Narrowed } from "../../internal/types/narrowed.js";
import { unmatched } from "../../internal/unmatched.js";
import type { Settled, Verdict } from "./settled.js";
import { andThen, type Callback, stage, walk } from "./waiting.js";

/** One of the two branches runs, so the result is sure to be a promise only if both give one. */
type Branched<Test, B, C> = Settled<Awaited<B> | Awaited<C>, [Test, B | C]>;

// A lambda keeps the parameter types of the first signature that is tried, which is the one for guards. So when
// the test turns out to be no guard, that signature too must offer the whole of `A`.
type Passed<A, N> = unknown extends N ? A : Narrowed<A, N>;
type Failed<A, N> = unknown extends N ? A : Exclude<A, N>;

function branch(value: unknown, test: Callback, onTrue: Callback, onFalse: Callback): unknown {
  return andThen(test(value), (passed) => andThen(passed ? onTrue(value) : onFalse(value), same));
}

const same: Callback = (value) => value;
const oneBranch = { value: anything, test: aFunction, f: aFunction };

/**
 * Hands a value to one of two functions, as a test decides. A type guard narrows it for both.
 *
 * @example
 * await Pipeline.ifElse(3, async (n) => n > 2, () => "many", () => "few"); // => "many"
 */
export const ifElse: {
  <A, N, B, C>(
    value: A,
    test: (a: NoInfer<A>) => a is NoInfer<A> & N,
    onTrue: (a: Passed<A, N>) => B,
    onFalse: (a: Failed<A, N>) => C,
  ): Branched<boolean, B, C>;
  <A, T extends Verdict, B, C>(
    value: A,
    test: (a: A) => T,
    onTrue: (a: A) => B,
    onFalse: (a: A) => C,
  ): Branched<T, B, C>;
  <A, N, B, C>(
    test: (a: NoInfer<A>) => a is NoInfer<A> & N,
    onTrue: (a: NoInfer<Passed<A, N>>) => B,
    onFalse: (a: NoInfer<Failed<A, N>>) => C,
  ): (value: A) => Branched<boolean, B, C>;
  <A, T extends Verdict, B, C>(
    test: (a: A) => T,
    onTrue: (a: A) => B,
    onFalse: (a: A) => C,
  ): (value: A) => Branched<T, B, C>;
} = /* @__PURE__ */ stage(
  "ifElse",
  { value: anything, test: aFunction, onTrue: aFunction, onFalse: aFunction },
  branch,
);

/**
 * Changes a value with `f` if it passes a test, and else leaves it as it is.
 *
 * @example
 * Pipeline.pipe(-4, Pipeline.when((n) => n < 0, (n) => -n)); // => 4
 */
export const when: {
  <A, N, B>(
    value: A,
    test: (a: NoInfer<A>) => a is NoInfer<A> & N,
    f: (a: Passed<A, N>) => B,
  ): Branched<boolean, B, Failed<A, N>>;
  <A, T extends Verdict, B>(value: A, test: (a: A) => T, f: (a: A) => B): Branched<T, B, A>;
  <A, N, B>(
    test: (a: NoInfer<A>) => a is NoInfer<A> & N,
    f: (a: NoInfer<Passed<A, N>>) => B,
  ): (value: A) => Branched<boolean, B, Failed<A, N>>;
  <A, T extends Verdict, B>(test: (a: A) => T, f: (a: A) => B): (value: A) => Branched<T, B, A>;
} = /* @__PURE__ */ stage("when", oneBranch, (value: unknown, test: Callback, f: Callback) =>
  branch(value, test, f, same),
);

/**
 * Changes a value with `f` if it fails a test, and else leaves it as it is.
 *
 * @example
 * await Pipeline.unless("", (text) => text.length > 0, async () => "untitled"); // => "untitled"
 */
export const unless: {
  <A, N, B>(
    value: A,
    test: (a: NoInfer<A>) => a is NoInfer<A> & N,
    f: (a: Failed<A, N>) => B,
  ): Branched<boolean, Passed<A, N>, B>;
  <A, T extends Verdict, B>(value: A, test: (a: A) => T, f: (a: A) => B): Branched<T, A, B>;
  <A, N, B>(
    test: (a: NoInfer<A>) => a is NoInfer<A> & N,
    f: (a: NoInfer<Failed<A, N>>) => B,
  ): (value: A) => Branched<boolean, Passed<A, N>, B>;
  <A, T extends Verdict, B>(test: (a: A) => T, f: (a: A) => B): (value: A) => Branched<T, A, B>;
} = /* @__PURE__ */ stage("unless", oneBranch, (value: unknown, test: Callback, f: Callback) =>
  branch(value, test, same, f),
);

type Row<A> = readonly [test: (a: A) => Verdict, f: (a: A) => unknown];
type Rows<A> = readonly [] | readonly Row<A>[];

/** Only the first test is sure to run. */
type Chosen<Rs extends Rows<never>> = Settled<
  Awaited<ReturnType<Rs[number][1]>>,
  [
    Rs extends readonly [Row<never>, ...unknown[]] ? ReturnType<Rs[0][0]> : boolean,
    ReturnType<Rs[number][1]>,
  ],
  [ReturnType<Rs[number][0]>]
>;

const rowList: Check = {
  expected: "an array of [test, f] pairs",
  accepts: (rows) =>
    Array.isArray(rows) &&
    rows.every((row) => Array.isArray(row) && row.length === 2 && row.every(aFunction.accepts)),
};

/**
 * Tries `[test, f]` pairs in order, and hands the value to the `f` of the first test that it passes. If it passes
 * none, the error shows the value.
 *
 * @example
 * await Pipeline.cond(0, [
 *   [async (n) => n < 0, () => "below"],
 *   [(n) => n > 0, () => "above"],
 *   [() => true, () => "zero"],
 * ]); // => "zero"
 */
export const cond: {
  <A, Rs extends Rows<A>>(value: A, rows: Rs): Chosen<Rs>;
  <A, Rs extends Rows<A>>(rows: Rs & Rows<A>): (value: A) => Chosen<Rs>;
} = /* @__PURE__ */ stage(
  "cond",
  { value: anything, rows: rowList },
  (value: unknown, rows: readonly Row<unknown>[]) => {
    let chosen: Callback | undefined;
    return walk(rows, {
      call: ([test]) => test(value),
      take: (passed, [, f]) => {
        if (passed) chosen = f;
        return Boolean(passed);
      },
      finish: () => {
        if (!chosen) throw unmatched("Pipeline.cond", value);
        return andThen(chosen(value), same);
      },
    });
  },
);
