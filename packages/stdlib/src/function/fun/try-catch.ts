import { aFunction, twoForms } from "@preface/make/internal/arguments";
import { isThenable } from "../../internal/thenable.js";
import type { Fixed, Wrapped } from "../../internal/types/inference.js";

type Loose = (...args: unknown[]) => unknown;

/** A function that gives a promise can still throw before it makes one, and then the handler answers at once. */
type Handled<B, H> = [B] extends [never]
  ? H
  : B extends PromiseLike<unknown>
    ? Promise<Awaited<B | H>> | Exclude<H, Promise<unknown>>
    : B | H;

/**
 * Wraps `f`, so that when it throws or rejects, `handler` answers instead. The handler gets the error and then
 * the arguments. To have the failure as a value, use `Result.tryCatch`.
 *
 * @example
 * const toBigInt = Fun.tryCatch((text: string) => BigInt(text), (_error, text) => `not a number: ${text}`);
 * toBigInt("12"); // => 12n
 * toBigInt("x"); // => "not a number: x"
 * await Fun.tryCatch(() => Promise.reject(new Error("down")), () => "offline")(); // => "offline"
 */
export const tryCatch: {
  <Args extends unknown[], B, H>(
    f: (...args: Args) => B,
    handler: (error: unknown, ...args: Fixed<Args>) => H,
  ): (...args: Args) => Handled<B, H>;
  <Args extends unknown[], H>(
    handler: (error: unknown, ...args: Args) => H,
  ): <Own extends [...Args, ...unknown[]] | Args, B>(
    f: Wrapped<Own, B, Args>,
  ) => (...args: Own) => Handled<B, H>;
} = /* @__PURE__ */ twoForms<(f: Loose, handler: Loose) => Loose>(
  "Fun.tryCatch",
  { f: aFunction, handler: aFunction },
  (f, handler) =>
    (...args) => {
      try {
        const result = f(...args);
        return isThenable(result)
          ? Promise.resolve(result).catch((error) => handler(error, ...args))
          : result;
      } catch (error) {
        return handler(error, ...args);
      }
    },
);
