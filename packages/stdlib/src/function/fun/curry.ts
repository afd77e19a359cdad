import { aFunction, demand } from "@preface/make/internal/arguments";
import { aSize } from "../../internal/number-checks.js";

type Loose = (...args: unknown[]) => unknown;

/** Every start of `Args` that has at least one argument. */
type Starts<Args> = Args extends [...infer Init, unknown] ? Args | Starts<Init> : never;
type Remaining<Args, Given> = [Args, Given] extends [[unknown, ...infer Rest], [unknown, ...infer More]]
  ? Remaining<Rest, More>
  : Args;
type Leading<Args extends unknown[], Count, Taken extends unknown[] = []> = Taken["length"] extends Count
  ? Taken
  : Leading<Args, Count, [...Taken, Args[Taken["length"]]]>;

/** A function that takes the arguments `Args` in any number of calls. */
export interface Curried<Args extends unknown[], B> {
  (...args: Args): B;
  <Given extends Starts<Args>>(
    ...args: Given
  ): Remaining<Args, Given> extends [infer Last]
    ? (last: Last) => B
    : Remaining<Args, Given> extends [unknown, ...unknown[]]
      ? Curried<Remaining<Args, Given>, B>
      : B;
}

/** `f.length` may or may not count an optional parameter, and the compiler cannot tell which. */
type Countable<Args extends unknown[]> = number extends Args["length"]
  ? [arity: number]
  : Args extends Required<Args>
    ? []
    : [arity: number];

function awaiting(f: Loose, arity: number, held: readonly unknown[]): Loose {
  return (...args) => {
    const all = [...held, ...args];
    return all.length < arity ? awaiting(f, arity, all) : f(...all.slice(0, arity));
  };
}

/**
 * Lets `f` take its arguments in any number of calls. Give the `arity`, the number of arguments to wait for,
 * when `f` has optional or rest parameters.
 *
 * @example
 * const volume = Fun.curry((a: number, b: number, c: number) => a * b * c);
 * volume(2)(3, 4); // => 24
 * volume(2, 3)(4); // => 24
 * Fun.curry(Math.max, 2)(1)(5); // => 5
 */
export function curry<Args extends unknown[], B, Arity extends number>(
  f: (...args: Args) => B,
  arity: Arity,
): Curried<Leading<Args, Arity>, B>;
export function curry<Args extends unknown[], B>(
  f: (...args: Args) => B,
  ...arity: NoInfer<Countable<Args>>
): Curried<Args, B>;
export function curry(f: Loose, arity?: number): unknown {
  demand("Fun.curry", "f", aFunction, f);
  if (arity !== undefined) demand("Fun.curry", "arity", aSize, arity);
  else if (f.length === 0)
    throw new TypeError("Fun.curry: f declares no parameters, so give their number, as in curry(f, 2)");
  return awaiting(f, arity ?? f.length, []);
}

type Uncurried<F, Args extends unknown[] = []> = [F] extends [(a: infer A) => infer Next]
  ? 0 extends 1 & Next
    ? (...args: [...Args, A]) => Next
    : [Next] extends [never]
      ? (...args: [...Args, A]) => never
      : Uncurried<Next, [...Args, A]>
  : (...args: Args) => F;

/**
 * Turns a chain of one-argument functions into one function that takes all their arguments.
 *
 * @example
 * const add = (a: number) => (b: number) => (c: number) => a + b + c;
 * Fun.uncurry(add)(1, 2, 3); // => 6
 */
export function uncurry<Args extends [unknown, unknown, ...unknown[]], B>(
  f: Curried<Args, B>,
): (...args: Args) => B;
export function uncurry<F extends (a: never) => unknown>(f: F): Uncurried<F>;
export function uncurry(f: unknown): unknown {
  demand("Fun.uncurry", "f", aFunction, f);
  return (...args: unknown[]) =>
    args.reduce((next, arg) => (typeof next === "function" ? next(arg) : next), f);
}
