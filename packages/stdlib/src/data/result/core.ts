import type { ErrorOf, Result, ValueOf } from "@preface/specs";
import { ok, type ResultF } from "./cases.js";

// Option, Result and Either each keep a copy of these three functions, for speed and size. Code that they shared
// would meet every shape of data, and the engine would stop inlining it. The benchmark's chain on Validate, which does
// use shared code, shows what that costs.

type Any = Result<unknown, unknown>;
type Callback = (...payload: unknown[]) => unknown;

function refuse(name: string, m: unknown, f: unknown): never {
  throw new TypeError(
    `Result.${name}: expected a Result, then a function; got ${Object(m)._tag ?? typeof m}, ${typeof f}`,
  );
}

/**
 * Changes the value of an Ok. An Error stays as it is.
 *
 * @example
 * Result.map(Result.ok(2), (n) => n * 10); // => Result.ok(20)
 * pipe(Result.error("bad"), Result.map((n: number) => n * 10)); // => Result.error("bad")
 */
export function map<A, B, E = never>(result: Result<A, E>, f: (a: A) => B): Result<B, E>;
export function map<A, B>(f: (a: A) => B): <E = never>(result: Result<A, E>) => Result<B, E>;
export function map(first: Any | Callback, f?: Callback): unknown {
  return typeof first === "function" && !f ? mapLater(first) : mapNow(first as Any, f);
}
const mapLater =
  (f: Callback) =>
  (m: Any): unknown =>
    mapNow(m, f);

function mapNow(m: Any | undefined, f?: Callback): unknown {
  if (typeof f === "function") {
    if (m?._tag === "Ok") return ok(f(m.value));
    if (m?._tag === "Error") return m;
  }
  return refuse("map", m, f);
}

/**
 * Continues from an Ok with a step that can itself fail. The error types add up.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? Result.ok(n / 2) : Result.error("odd"));
 * Result.bind(Result.ok(6), half); // => Result.ok(3)
 * pipe(Result.ok(3), Result.bind(half)); // => Result.error("odd")
 */
export function bind<A, B = never, E = never, E2 = never>(
  result: Result<A, E>,
  f: (a: A) => Result<B, E2>,
): Result<B, E | E2>;
export function bind<A, B = never, E2 = never>(
  f: (a: A) => Result<B, E2>,
): <E = never>(result: Result<A, E>) => Result<B, E | E2>;
export function bind<A, M extends Result<unknown, unknown>, E = never>(
  result: Result<A, E>,
  f: (a: A) => M,
): Result<ValueOf<ResultF, M>, E | ErrorOf<ResultF, M>>;
export function bind<A, M extends Result<unknown, unknown>>(
  f: (a: A) => M,
): <E = never>(result: Result<A, E>) => Result<ValueOf<ResultF, M>, E | ErrorOf<ResultF, M>>;
export function bind(first: Any | Callback, f?: Callback): unknown {
  return typeof first === "function" && !f ? bindLater(first) : bindNow(first as Any, f);
}
const bindLater =
  (f: Callback) =>
  (m: Any): unknown =>
    bindNow(m, f);

function bindNow(m: Any | undefined, f?: Callback): unknown {
  if (typeof f === "function") {
    if (m?._tag === "Ok") return f(m.value);
    if (m?._tag === "Error") return m;
  }
  return refuse("bind", m, f);
}

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * Result.flatMap(Result.ok(1), (n) => Result.ok(n + 1)); // => Result.ok(2)
 */
export const flatMap: typeof bind = bind;

/**
 * The value of an Ok, or else what `f` gives for the error.
 *
 * @example
 * Result.getOrElse(Result.ok(1), () => 0); // => 1
 * pipe(Result.error("bad"), Result.getOrElse(() => 0)); // => 0
 */
export function getOrElse<A, B, E = never>(result: Result<A, E>, f: (error: E) => B): A | B;
export function getOrElse<B, E = unknown>(f: (error: E) => B): <A>(result: Result<A, E>) => A | B;
export function getOrElse(first: Any | Callback, f?: Callback): unknown {
  return typeof first === "function" && !f ? getOrElseLater(first) : getOrElseNow(first as Any, f);
}
const getOrElseLater =
  (f: Callback) =>
  (m: Any): unknown =>
    getOrElseNow(m, f);

function getOrElseNow(m: Any | undefined, f?: Callback): unknown {
  if (typeof f === "function") {
    if (m?._tag === "Ok") return m.value;
    if (m?._tag === "Error") return f(m.error);
  }
  return refuse("getOrElse", m, f);
}
