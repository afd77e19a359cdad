import type { Either, ErrorOf, Left, Right, ValueOf } from "@preface/specs";
import { type EitherF, right } from "./cases.js";

// These run in inner loops and are in nearly every bundle, so each tells its two forms apart by itself:
// a wrapper shared with other functions would be slower and larger.

/** Whether `either` is a Right. Throws unless it is an Either and `f` is a function. */
function holds<A>(name: string, either: unknown, f: unknown): either is Right<A> {
  const tag = typeof f === "function" && (either as Either<unknown, A> | undefined)?._tag;
  if (tag === "Right") return true;
  if (tag === "Left") return false;
  throw new TypeError(`Either.${name}: expected an Either and then a function`);
}

/**
 * Changes the value of a Right. A Left stays as it is.
 *
 * @example
 * Either.map(Either.right(2), (n) => n * 10); // => Either.right(20)
 * pipe(Either.left("bad"), Either.map((n: number) => n * 10)); // => Either.left("bad")
 */
export function map<A, B, E = never>(either: Either<E, A>, f: (a: A) => B): Either<E, B>;
export function map<A, B>(f: (a: A) => B): <E = never>(either: Either<E, A>) => Either<E, B>;
export function map<A>(first: unknown, f?: (a: A) => unknown): unknown {
  if (arguments.length < 2 && typeof first === "function")
    return (either: never) => map(either, first as never);
  return holds<A>("map", first, f) ? right(f?.(first.right)) : first;
}

/**
 * Continues from a Right with a step that can itself fail. The error types add up.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? Either.right(n / 2) : Either.left("odd"));
 * Either.bind(Either.right(6), half); // => Either.right(3)
 * pipe(Either.right(3), Either.bind(half)); // => Either.left("odd")
 */
export function bind<A, B = never, E = never, E2 = never>(
  either: Either<E, A>,
  f: (a: A) => Either<E2, B>,
): Either<E | E2, B>;
export function bind<A, B = never, E2 = never>(
  f: (a: A) => Either<E2, B>,
): <E = never>(either: Either<E, A>) => Either<E | E2, B>;
export function bind<A, M extends Either<unknown, unknown>, E = never>(
  either: Either<E, A>,
  f: (a: A) => M,
): Either<E | ErrorOf<EitherF, M>, ValueOf<EitherF, M>>;
export function bind<A, M extends Either<unknown, unknown>>(
  f: (a: A) => M,
): <E = never>(either: Either<E, A>) => Either<E | ErrorOf<EitherF, M>, ValueOf<EitherF, M>>;
export function bind<A>(first: unknown, f?: (a: A) => unknown): unknown {
  if (arguments.length < 2 && typeof first === "function")
    return (either: never) => bind(either, first as never);
  return holds<A>("bind", first, f) ? f?.(first.right) : first;
}

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * Either.flatMap(Either.right(1), (n) => Either.right(n + 1)); // => Either.right(2)
 */
export const flatMap: typeof bind = bind;

/**
 * The value of a Right, or else what `f` gives for the error.
 *
 * @example
 * Either.getOrElse(Either.right(1), () => 0); // => 1
 * pipe(Either.left("bad"), Either.getOrElse(() => 0)); // => 0
 */
export function getOrElse<A, B, E = never>(either: Either<E, A>, f: (error: E) => B): A | B;
export function getOrElse<B, E = unknown>(f: (error: E) => B): <A>(either: Either<E, A>) => A | B;
export function getOrElse<A>(first: unknown, f?: (error: unknown) => unknown): unknown {
  if (arguments.length < 2 && typeof first === "function")
    return (either: never) => getOrElse(either, first as never);
  return holds<A>("getOrElse", first, f) ? first.right : f?.((first as Left<unknown>).left);
}
