import type { Option, Some } from "@preface/specs";
import { some } from "./cases.js";

// These run in inner loops and are in nearly every bundle, so each tells its two forms apart by itself:
// a wrapper shared with other functions would be slower and larger.

/** Whether `option` is a Some. Throws unless it is an Option and `f` is a function. */
function holds<A>(name: string, option: unknown, f: unknown): option is Some<A> {
  const tag = typeof f === "function" && (option as Option<A> | undefined)?._tag;
  if (tag === "Some") return true;
  if (tag === "None") return false;
  throw new TypeError(`Option.${name}: expected an Option and then a function`);
}

/**
 * Changes the value of a Some. None stays as it is.
 *
 * @example
 * Option.map(Option.some(2), (n) => n * 10); // => Option.some(20)
 * pipe(Option.none, Option.map((n: number) => n * 10)); // => Option.none
 */
export function map<A, B>(option: Option<A>, f: (a: A) => B): Option<B>;
export function map<A, B>(f: (a: A) => B): (option: Option<A>) => Option<B>;
export function map<A>(first: unknown, f?: (a: A) => unknown): unknown {
  if (arguments.length < 2 && typeof first === "function")
    return (option: never) => map(option, first as never);
  return holds<A>("map", first, f) ? some(f?.(first.value)) : first;
}

/**
 * Continues from a Some with a step that can itself be None.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Option.bind(Option.some(6), half); // => Option.some(3)
 * pipe(Option.some(3), Option.bind(half)); // => Option.none
 */
export function bind<A, B = never>(option: Option<A>, f: (a: A) => Option<B>): Option<B>;
export function bind<A, B = never>(f: (a: A) => Option<B>): (option: Option<A>) => Option<B>;
export function bind<A>(first: unknown, f?: (a: A) => unknown): unknown {
  if (arguments.length < 2 && typeof first === "function")
    return (option: never) => bind(option, first as never);
  return holds<A>("bind", first, f) ? f?.(first.value) : first;
}

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * Option.flatMap(Option.some(1), (n) => Option.some(n + 1)); // => Option.some(2)
 */
export const flatMap: typeof bind = bind;

/**
 * The value of a Some, or else what `f` gives.
 *
 * @example
 * Option.getOrElse(Option.some(1), () => 0); // => 1
 * pipe(Option.none, Option.getOrElse(() => 0)); // => 0
 */
export function getOrElse<A, B>(option: Option<A>, f: () => B): A | B;
export function getOrElse<B>(f: () => B): <A>(option: Option<A>) => A | B;
export function getOrElse<A>(first: unknown, f?: () => unknown): unknown {
  if (arguments.length < 2 && typeof first === "function")
    return (option: never) => getOrElse(option, first as never);
  return holds<A>("getOrElse", first, f) ? first.value : f?.();
}
