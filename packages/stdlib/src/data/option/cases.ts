import type { HKT, None, Option, Some } from "@preface/specs";
import { anOption } from "../../internal/success-or-failure/checks.js";
import { fieldsOf, type Outcome } from "../../internal/success-or-failure/outcome.js";

/** Option, for `Make` and `Kind`. */
export interface OptionF extends HKT {
  readonly type: Option<this["A"]>;
}

/**
 * An Option that holds `value`, whatever it is: `some(null)` is a Some.
 *
 * @example
 * Option.some(1); // => { _tag: "Some", value: 1 }
 */
export function some<A>(value: A): Option<A> {
  return { _tag: "Some", value };
}

/**
 * The Option that holds nothing.
 *
 * @example
 * Option.none; // => { _tag: "None" }
 */
export const none: Option<never> = /* @__PURE__ */ Object.freeze({ _tag: "None" });

/**
 * `some`, under the name that every monad has.
 *
 * @example
 * Option.pure(1); // => Option.some(1)
 */
export const pure: <A>(a: A) => Option<A> = some;

/**
 * Whether a value is a Some. It narrows, and takes `unknown` too.
 *
 * @example
 * Option.isSome(Option.some(1)); // => true
 */
export function isSome<A>(value: Option<A>): value is Some<A>;
export function isSome(value: unknown): value is Some<unknown>;
export function isSome(value: unknown): boolean {
  return fieldsOf(value)?._tag === "Some";
}

/**
 * Whether a value is None. It narrows, and takes `unknown` too.
 *
 * @example
 * Option.isNone(Option.none); // => true
 */
export function isNone(value: unknown): value is None {
  return fieldsOf(value)?._tag === "None";
}

/**
 * Whether an unknown value is an Option. Only the tag is looked at, so stored and cloned values pass.
 *
 * @example
 * Option.isOption(JSON.parse('{ "_tag": "Some", "value": 1 }')); // => true
 * Option.isOption(null); // => false
 */
export function isOption(value: unknown): value is Option<unknown> {
  return anOption.accepts(value);
}

export const option: Outcome<OptionF> = {
  name: "Option",
  check: anOption,
  pure: some,
  succeeded: isSome,
  valueIn: (m) => fieldsOf(m).value,
  errorIn: (m) => fieldsOf(m).error,
  fail: () => none,
};
