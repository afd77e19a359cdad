import type { Either, ErrorOf, ValueOf } from "@preface/specs";
import { type EitherF, right } from "./cases.js";

// Option, Result and Either each keep a copy of these three functions, for speed and size. Code that they shared
// would meet every shape of data, and the engine would stop inlining it. The benchmark's chain on Validate, which does
// use shared code, shows what that costs.

type Any = Either<unknown, unknown>;
type Callback = (...payload: unknown[]) => unknown;

function refuse(name: string, m: unknown, f: unknown): never {
  throw new TypeError(
    `Either.${name}: expected an Either, then a function; got ${Object(m)._tag ?? typeof m}, ${typeof f}`,
  );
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
export function map(first: Any | Callback, f?: Callback): unknown {
  return typeof first === "function" && !f ? mapLater(first) : mapNow(first as Any, f);
}
const mapLater =
  (f: Callback) =>
  (m: Any): unknown =>
    mapNow(m, f);

function mapNow(m: Any | undefined, f?: Callback): unknown {
  if (typeof f === "function") {
    if (m?._tag === "Right") return right(f(m.right));
    if (m?._tag === "Left") return m;
  }
  return refuse("map", m, f);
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
export function bind(first: Any | Callback, f?: Callback): unknown {
  return typeof first === "function" && !f ? bindLater(first) : bindNow(first as Any, f);
}
const bindLater =
  (f: Callback) =>
  (m: Any): unknown =>
    bindNow(m, f);

function bindNow(m: Any | undefined, f?: Callback): unknown {
  if (typeof f === "function") {
    if (m?._tag === "Right") return f(m.right);
    if (m?._tag === "Left") return m;
  }
  return refuse("bind", m, f);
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
export function getOrElse(first: Any | Callback, f?: Callback): unknown {
  return typeof first === "function" && !f ? getOrElseLater(first) : getOrElseNow(first as Any, f);
}
const getOrElseLater =
  (f: Callback) =>
  (m: Any): unknown =>
    getOrElseNow(m, f);

function getOrElseNow(m: Any | undefined, f?: Callback): unknown {
  if (typeof f === "function") {
    if (m?._tag === "Right") return m.right;
    if (m?._tag === "Left") return f(m.left);
  }
  return refuse("getOrElse", m, f);
}
