import { aFunction, anObject, demand } from "@preface/make/mechanism/checks.js";
import { aLimit } from "../../data/list/checks.js";
import { isThenable } from "../../data/plain/thenable.js";
import { cacheOf } from "./cache.js";
import type { Fixed, Wrapped } from "./inference.js";

type Loose = (...args: unknown[]) => unknown;
type Remembered<B> = B extends PromiseLike<infer A> ? Promise<A> : B;

/** How `memoize` tells calls apart, and how many it remembers. */
export interface MemoizeOptions<Args extends unknown[]> {
  /** Calls with the same key share one result. Without it, every argument is compared. */
  readonly key?: ((...args: Args) => unknown) | undefined;
  /** The most results to keep. The one that has gone unused the longest is dropped first. */
  readonly maxSize?: number | undefined;
}

function remembering(f: Loose, keysOf: (args: unknown[]) => unknown[], maxSize: number): Loose {
  const cache = cacheOf<unknown>(maxSize);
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
 * by identity. A pending promise is shared. A throw or a rejection is not remembered.
 *
 * @example
 * const describe = Fun.memoize((id: number | string) => ({ id }));
 * describe(1) === describe(1); // => true
 * describe(1) === describe("1"); // => false
 *
 * const greet = Fun.memoize((user: { id: number }) => [`Hi ${user.id}`], { key: (user) => user.id, maxSize: 100 });
 * greet({ id: 7 }) === greet({ id: 7 }); // => true
 */
export function memoize<Args extends unknown[], B>(
  f: (...args: Args) => PromiseLike<B>,
  options?: MemoizeOptions<Fixed<Args>>,
): (...args: Args) => Promise<B>;
export function memoize<Args extends unknown[], B>(
  f: (...args: Args) => B,
  options?: MemoizeOptions<Fixed<Args>>,
): (...args: Args) => B;
export function memoize<Args extends unknown[]>(
  options: MemoizeOptions<Args>,
): <Own extends [...Args, ...unknown[]] | Args, B>(
  f: Wrapped<Own, B, Args>,
) => (...args: Own) => Remembered<B>;
export function memoize(first: unknown, second?: unknown): unknown {
  const dataFirst = typeof first !== "object" || first === null || second !== undefined;
  const given = (dataFirst ? second : first) ?? {};
  demand("Fun.memoize", "options", anObject, given);
  const { key, maxSize = Infinity }: MemoizeOptions<unknown[]> = given;
  if (key !== undefined) demand("Fun.memoize", "key", aFunction, key);
  demand("Fun.memoize", "maxSize", aLimit, maxSize);
  const wrap = (f: unknown): Loose => {
    demand("Fun.memoize", "f", aFunction, f);
    return remembering(f as Loose, key ? (args) => [key(...args)] : (args) => args, maxSize);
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
  return remembering(f, () => [], 1);
}
