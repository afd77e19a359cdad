import { demand } from "@preface/make/internal/arguments";
import { aKey } from "../../internal/property-keys.js";
import type { Answer, Cases, Complete, Labelled } from "./cases.js";
import { dispatch, type Subject, selector, type Table } from "./dispatch.js";

/**
 * Calls the handler that is named by a value's `_tag`, with the whole value. A missing case is a compile error,
 * unless `_` takes the rest. To keep a matcher outside a `pipe`, annotate it, or use `Match.over`.
 *
 * @example
 * type Shape = { _tag: "Circle"; radius: number } | { _tag: "Square"; side: number };
 * const width: (shape: Shape) => number = Match.tag({
 *   Circle: (circle) => 2 * circle.radius,
 *   Square: (square) => square.side,
 * });
 * width({ _tag: "Circle", radius: 2 }); // => 4
 * Match.tag(Option.some(1), { None: () => "none", _: (some) => `got ${some.value}` }); // => "got 1"
 */
export function tag<T extends Labelled<"_tag">, Named extends PropertyKey, C extends Cases<T, "_tag", Named>>(
  value: T,
  cases: C & Complete<T, "_tag", Named>,
): Answer<C>;
export function tag<T extends Labelled<"_tag">, Named extends PropertyKey, C extends Cases<T, "_tag", Named>>(
  cases: C & Complete<T, "_tag", Named>,
): (value: T) => Answer<C>;
export function tag(first: unknown, cases?: unknown): unknown {
  if (arguments.length > 1) return dispatch("Match.tag", first as Subject, "_tag", cases as Table);
  const select = selector("Match.tag", first as Table);
  return (value: Subject) => select(value?._tag)(value);
}

/**
 * `Match.tag` on another key. Its values may be strings, numbers, booleans or symbols.
 *
 * @example
 * type Reply = { status: 200; body: string } | { status: 404 };
 * const text = (reply: Reply) => Match.by(reply, "status", { 200: (found) => found.body, 404: () => "gone" });
 * text({ status: 404 }); // => "gone"
 */
export function by<
  T extends Labelled<K>,
  K extends PropertyKey,
  Named extends PropertyKey,
  C extends Cases<T, K, Named>,
>(value: T, key: K, cases: C & Complete<T, K, Named>): Answer<C>;
export function by<
  T extends Labelled<K>,
  K extends PropertyKey,
  Named extends PropertyKey,
  C extends Cases<T, K, Named>,
>(key: K, cases: C & Complete<T, K, Named>): (value: T) => Answer<C>;
export function by(...args: unknown[]): unknown {
  const [key, cases] = (args.length > 2 ? args.slice(1) : args) as [PropertyKey, Table];
  demand("Match.by", "key", aKey, key);
  if (args.length > 2) return dispatch("Match.by", args[0] as Subject, key, cases);
  const select = selector("Match.by", cases);
  return (value: Subject) => select(value?.[key])(value);
}
