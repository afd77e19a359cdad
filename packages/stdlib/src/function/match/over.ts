import type { Answer, Cases, Complete, Label } from "./cases.js";
import { type AnswerOf, type Case, first } from "./first.js";
import { by, tag } from "./tag.js";

/** The keys under which every member of `T` has a label. */
type LabelKey<T> = { [K in keyof T]-?: T[K] extends Label ? K : never }[keyof T] & keyof T;

/** The matchers for values of type `T`. Each takes the cases, and gives a function. */
export interface Over<T> {
  /** `Match.tag`, for a `T`. */
  tag<Named extends PropertyKey, C extends Cases<T, "_tag", Named>>(
    cases: C & Complete<T, "_tag", Named>,
  ): (value: T) => Answer<C>;
  /** `Match.by`, for a `T`. */
  by<K extends LabelKey<T>, Named extends PropertyKey, C extends Cases<T, K, Named>>(
    key: K,
    cases: C & Complete<T, K, Named>,
  ): (value: T) => Answer<C>;
  /** `Match.first`, for a `T`. */
  first<Cs extends readonly Case<T, unknown>[]>(cases: Cs): (value: T) => AnswerOf<Cs>;
}

/**
 * Names the type to match on, so that a matcher can be built once, away from any value, with no other annotation.
 *
 * @example
 * type Shape = { _tag: "Circle"; radius: number } | { _tag: "Square"; side: number };
 * const width = Match.over<Shape>().tag({
 *   Circle: (circle) => 2 * circle.radius,
 *   Square: (square) => square.side,
 * });
 * width({ _tag: "Square", side: 3 }); // => 3
 */
export function over<T>(): Over<T> {
  // These are the data-last forms as they stand: only their types are narrower.
  return { tag, by, first } as unknown as Over<T>;
}
