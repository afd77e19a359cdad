import type { Option } from "@preface/specs";
import { some } from "./cases.js";

// Option, Result and Either each keep a copy of these three functions, for speed and size. Code that they shared
// would meet every shape of data, and the engine would stop inlining it. The benchmark's chain on Validate, which does
// use shared code, shows what that costs.

type Any = Option<unknown>;
type Callback = (...payload: unknown[]) => unknown;

function refuse(name: string, m: unknown, f: unknown): never {
  throw new TypeError(
    `Option.${name}: expected an Option, then a function; got ${Object(m)._tag ?? typeof m}, ${typeof f}`,
  );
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
export function map(first: Any | Callback, f?: Callback): unknown {
  return typeof first === "function" && !f ? mapLater(first) : mapNow(first as Any, f);
}
const mapLater =
  (f: Callback) =>
  (m: Any): unknown =>
    mapNow(m, f);

function mapNow(m: Any | undefined, f?: Callback): unknown {
  if (typeof f === "function") {
    if (m?._tag === "Some") return some(f(m.value));
    if (m?._tag === "None") return m;
  }
  return refuse("map", m, f);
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
export function bind(first: Any | Callback, f?: Callback): unknown {
  return typeof first === "function" && !f ? bindLater(first) : bindNow(first as Any, f);
}
const bindLater =
  (f: Callback) =>
  (m: Any): unknown =>
    bindNow(m, f);

function bindNow(m: Any | undefined, f?: Callback): unknown {
  if (typeof f === "function") {
    if (m?._tag === "Some") return f(m.value);
    if (m?._tag === "None") return m;
  }
  return refuse("bind", m, f);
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
export function getOrElse(first: Any | Callback, f?: Callback): unknown {
  return typeof first === "function" && !f ? getOrElseLater(first) : getOrElseNow(first as Any, f);
}
const getOrElseLater =
  (f: Callback) =>
  (m: Any): unknown =>
    getOrElseNow(m, f);

function getOrElseNow(m: Any | undefined, f?: Callback): unknown {
  if (typeof f === "function") {
    if (m?._tag === "Some") return m.value;
    if (m?._tag === "None") return f();
  }
  return refuse("getOrElse", m, f);
}
