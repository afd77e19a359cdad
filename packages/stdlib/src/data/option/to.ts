import { type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { Option } from "@preface/specs";
import type { Show } from "../../internal/show.js";
import type { Equals } from "../../internal/structural-equality/equals.js";
import { anOption } from "../../internal/success-or-failure/checks.js";
import {
  casesFor,
  equalsOf,
  type GetOr,
  type GetOrThrow,
  getOrOf,
  getOrThrowOf,
  showOf,
} from "../../internal/success-or-failure/to.js";
import { type OptionF, option } from "./cases.js";

/**
 * Handles both cases, and gives what the handler gives.
 *
 * @example
 * Option.match(Option.some(2), { Some: (n) => n * 2, None: () => 0 }); // => 4
 * pipe(Option.none, Option.match({ Some: () => "yes", None: () => "no" })); // => "no"
 */
export const match: TwoForms<
  <A, B, C>(option: Option<A>, cases: { readonly Some: (a: A) => B; readonly None: () => C }) => B | C,
  <A, B, C>(cases: { readonly Some: (a: A) => B; readonly None: () => C }) => (option: Option<A>) => B | C
> = /* @__PURE__ */ twoForms(
  "Option.match",
  { option: anOption, cases: /* @__PURE__ */ casesFor("Some", "None") },
  (m, cases) => (m._tag === "Some" ? cases.Some(m.value) : cases.None()),
);

/**
 * The value of a Some. It throws on None.
 *
 * @example
 * Option.getOrThrow(Option.some(1)); // => 1
 * Option.getOrThrow(Option.none); // throws "Option.getOrThrow"
 */
export const getOrThrow: GetOrThrow<OptionF> = /* @__PURE__ */ getOrThrowOf(option);

/**
 * The value of a Some, or else `null`.
 *
 * @example
 * Option.toNullable(Option.none); // => null
 */
export const toNullable: GetOr<OptionF, null> = /* @__PURE__ */ getOrOf(option, null);

/**
 * The value of a Some, or else `undefined`.
 *
 * @example
 * Option.toUndefined(Option.some(1)); // => 1
 */
export const toUndefined: GetOr<OptionF, undefined> = /* @__PURE__ */ getOrOf(option, undefined);

/**
 * Whether two Options are the same case with equal contents. Plain data is compared part by part, unless
 * you pass your own comparison.
 *
 * @example
 * Option.equals(Option.some([1]), Option.some([1])); // => true
 */
export const equals: <A>(a: Option<A>, b: Option<A>, onValue?: Equals<A>) => boolean =
  /* @__PURE__ */ equalsOf(option);

/**
 * An Option as text. You can pass your own printer for what it holds.
 *
 * @example
 * Option.show(Option.some([1, 2])); // => "Some([1, 2])"
 */
export const show: {
  <A>(onValue: Show<A>): (option: Option<A>) => string;
  <A>(option: Option<A>, onValue?: Show<A>): string;
} = /* @__PURE__ */ showOf(option);
