import { aFunction, anObject, demand } from "@preface/make/internal/arguments";
import { aLimit } from "../../internal/number-checks.js";
import { isThenable } from "../../internal/thenable.js";
import type { Fixed, Wrapped } from "../../internal/types/inference.js";
import { type Cache, cacheOf } from "./cache.js";

type Loose = (...args: unknown[]) => unknown;
type Remembered<B> = B extends PromiseLike<infer A> ? Promise<A> : B;

/** How `memoize` tells calls apart, and how many it remembers. */
export interface MemoizeOptions<Args extends unknown[]> {
  /** Calls with the same key share one result. Without it, every argument is compared. */
  readonly key?: ((...args: Args) => unknown) | undefined;
  /** The most results to keep. The one that has gone unused the longest is dropped first. */
  readonly maxSize?: number | undefined;
}

/** What a memoized function has, to make it forget. Callers who hold a pending promise still get its result. */
export interface Forgetting<Args extends unknown[]> {
  /** Forgets every result. */
  readonly clear: () => void;
  /** Forgets the result for these arguments, and gives whether there was one. */
  readonly delete: (...args: Args) => boolean;
}

/** What `memoize` gives: a function that can be made to forget. */
export type Memoized<Args extends unknown[], B> = ((...args: Args) => B) & Forgetting<Args>;

/**
 * Admits only a generic or an overloaded function that the memoized one can stand for. The compiler carries type
 * parameters over to a bare function type, but not to one with members, so such a function has to keep its own type.
 */
type IfGeneric<F> = [F, keyof F] extends [(...args: infer Args) => infer B, never]
  ? ((...args: Args) => B) extends F
    ? never
    : Remembered<B> extends B
      ? unknown
      : never
  : never;

type ArgsOf<F> = F extends (...args: infer Args) => unknown ? Args : never;

function remembering(f: Loose, keysOf: (args: unknown[]) => unknown[], cache: Cache<unknown>): Loose {
  return (...args) => {
    const keys = keysOf(args);
    const found = cache.find(keys);
    if (found) return found.value;
    const result = f(...args);
    // Callers get the promise that rethrows, so that a rejection which nobody handles is still reported.
    const shared = isThenable(result)
      ? Promise.resolve(result).catch((error: unknown) => {
          forget();
          throw error;
        })
      : result;
    const forget = cache.store(keys, shared);
    return shared;
  };
}

/**
 * Remembers what `f` gave for each list of arguments. Arguments are compared with `Object.is`, so objects count
 * by identity. A pending promise is shared. A throw or a rejection is not remembered. `delete(...args)` forgets
 * one result, and `clear()` all of them.
 *
 * @example
 * const describe = Fun.memoize((id: number | string) => ({ id }));
 * describe(1) === describe(1); // => true
 * describe(1) === describe("1"); // => false
 * [describe.delete(1), describe.delete(1)]; // => [true, false]
 *
 * const greet = Fun.memoize((user: { id: number }) => [`Hi ${user.id}`], { key: (user) => user.id, maxSize: 100 });
 * greet({ id: 7 }) === greet({ id: 7 }); // => true
 */
export function memoize<F>(
  f: F & IfGeneric<F>,
  options?: MemoizeOptions<Fixed<ArgsOf<F>>>,
): F & Forgetting<ArgsOf<F>>;
export function memoize<Args extends unknown[], B>(
  f: (...args: Args) => PromiseLike<B>,
  options?: MemoizeOptions<Fixed<Args>>,
): Memoized<Args, Promise<B>>;
export function memoize<Args extends unknown[], B>(
  f: (...args: Args) => B,
  options?: MemoizeOptions<Fixed<Args>>,
): Memoized<Args, B>;
export function memoize<Args extends unknown[]>(
  options: MemoizeOptions<Args>,
): <Own extends [...Args, ...unknown[]] | Args, B>(f: Wrapped<Own, B, Args>) => Memoized<Own, Remembered<B>>;
export function memoize(first: unknown, second?: unknown): unknown {
  const dataFirst = typeof first !== "object" || first === null || second !== undefined;
  const given = (dataFirst ? second : first) ?? {};
  demand("Fun.memoize", "options", anObject, given);
  const { key, maxSize = Infinity }: MemoizeOptions<unknown[]> = given;
  if (key !== undefined) demand("Fun.memoize", "key", aFunction, key);
  demand("Fun.memoize", "maxSize", aLimit, maxSize);
  const wrap = (f: unknown): Loose => {
    demand("Fun.memoize", "f", aFunction, f);
    const cache = cacheOf<unknown>(maxSize);
    const keysOf = (args: unknown[]): unknown[] => (key ? [key(...args)] : args);
    const forgetting: Forgetting<unknown[]> = {
      clear: () => cache.clear(),
      delete: (...args) => cache.delete(keysOf(args)),
    };
    return Object.assign(remembering(f as Loose, keysOf, cache), forgetting);
  };
  return dataFirst ? wrap(first) : wrap;
}

/**
 * Runs `f` on the first call, and gives that result from then on. After a throw or a rejection, the next call
 * tries again.
 *
 * @example
 * let opened = 0;
 * const connect = Fun.once(() => ++opened);
 * [connect(), connect()]; // => [1, 1]
 */
export function once<Args extends unknown[], B>(
  f: (...args: Args) => PromiseLike<B>,
): (...args: Args) => Promise<B>;
export function once<Args extends unknown[], B>(f: (...args: Args) => B): (...args: Args) => B;
export function once(f: Loose): Loose {
  demand("Fun.once", "f", aFunction, f);
  return remembering(f, () => [], cacheOf(1));
}
