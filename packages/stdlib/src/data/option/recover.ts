import { aFunction, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { Option } from "@preface/specs";
import { anOption } from "../../internal/success-or-failure/checks.js";
import { passes } from "../../internal/success-or-failure/outcome.js";
import { none, option } from "./cases.js";

/**
 * Keeps a Some only if its value passes `f`. A type guard narrows.
 *
 * @example
 * Option.filter(Option.some(3), (n) => n > 5); // => Option.none
 * pipe(Option.some(7), Option.filter((n) => n > 5)); // => Option.some(7)
 */
export const filter: {
  <A, B extends A>(option: Option<A>, f: (a: A) => a is B): Option<B>;
  <A, B extends A>(f: (a: A) => a is B): (option: Option<A>) => Option<B>;
} & TwoForms<
  <A>(option: Option<A>, f: (a: A) => boolean) => Option<A>,
  <A>(f: (a: A) => boolean) => <B extends A>(option: Option<B> & Option<A>) => Option<B>
> = /* @__PURE__ */ twoForms("Option.filter", { option: anOption, f: aFunction }, (m, f) =>
  m._tag === "Some" && f(m.value) ? m : none,
);

/**
 * A Some as it is, or else the Option that `f` gives.
 *
 * @example
 * Option.orElse(Option.none, () => Option.some(0)); // => Option.some(0)
 */
export const orElse: TwoForms<
  <A, B>(option: Option<A>, f: () => Option<B>) => Option<A | B>,
  <B>(f: () => Option<B>) => <A>(option: Option<A>) => Option<A | B>
> = /* @__PURE__ */ twoForms("Option.orElse", { option: anOption, f: aFunction }, (m, f) => {
  if (m._tag === "Some") return m;
  const other = f();
  return passes(option, "Option.orElse", "what f gives", other) ? other : none;
});

/**
 * The first of two Options that is a Some. Use `orElse` when the second is costly to make.
 *
 * @example
 * Option.or(Option.none, Option.some(2)); // => Option.some(2)
 */
export const or: TwoForms<
  <A, B>(first: Option<A>, second: Option<B>) => Option<A | B>,
  <B>(second: Option<B>) => <A>(first: Option<A>) => Option<A | B>
> = /* @__PURE__ */ twoForms("Option.or", { first: anOption, second: anOption }, (first, second) =>
  first._tag === "Some" ? first : second,
);
