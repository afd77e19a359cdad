import { aFunction, anything, type Check, demand, twoForms } from "@preface/make/internal/arguments";
import type { Class, InstanceOf, Literal } from "../../internal/types/pattern.js";
import { unmatched } from "../../internal/unmatched.js";
import { is as fits } from "../predicate/guards.js";

/** One case for `Match.first`. `Match.is`, `Match.when` and `Match.otherwise` make them. */
export interface Case<A, B> {
  readonly test: (value: A) => boolean;
  readonly handle: (value: A) => B;
}

/** What any of the cases gives. */
export type AnswerOf<Cs extends readonly Case<never, unknown>[]> = ReturnType<Cs[number]["handle"]>;

/** The members of `A` that are a `B`, or, if the compiler knows of none, both at once. */
type Within<A, B> = [Extract<A, B>] extends [never] ? A & B : A extends B ? A : B extends A ? B : never;

function caseOf<A, B>(where: string, test: (value: A) => boolean, handle: (value: never) => B): Case<A, B> {
  demand(where, "handler", aFunction, handle);
  // `Match.first` calls the handler only with a value that has passed the test.
  return { test, handle: handle as (value: A) => B };
}

/**
 * A case for one primitive value, for a class, or for a primitive type such as `String`, as `Predicate.is` tests
 * them.
 *
 * @example
 * Match.first(new RangeError("far"), [Match.is(RangeError, (error) => error.message)]); // => "far"
 */
export function is<C extends Class, B, A = unknown>(
  pattern: C,
  handler: (value: NoInfer<Within<A, InstanceOf<C>>>) => B,
): Case<A, B>;
export function is<const L extends Literal, B>(pattern: L, handler: (value: L) => B): Case<unknown, B>;
export function is(pattern: Class | Literal, handler: (value: never) => unknown): Case<unknown, unknown> {
  if (Object(pattern) === pattern && !Object.hasOwn(Object(pattern), "prototype"))
    throw new TypeError("Match.is: pattern must be a class or a primitive value. For a test, use Match.when");
  return caseOf("Match.is", fits(pattern), handler);
}

/**
 * A case for the values that pass a test. After a type guard, the handler sees the narrowed type.
 *
 * @example
 * Match.first(7, [Match.when((n) => n > 5, () => "large"), Match.otherwise(() => "small")]); // => "large"
 */
export function when<A, N extends A, B>(
  guard: (value: A) => value is N,
  handler: (value: N) => B,
): Case<A, B>;
export function when<A, B>(test: (value: A) => boolean, handler: (value: A) => B): Case<A, B>;
export function when<A, B>(test: (value: A) => boolean, handler: (value: never) => B): Case<A, B> {
  demand("Match.when", "test", aFunction, test);
  return caseOf("Match.when", test, handler);
}

/**
 * The case that takes every value. Put it last.
 *
 * @example
 * Match.first("b", [Match.is("a", () => 1), Match.otherwise((text) => text.length)]); // => 1
 */
export function otherwise<A, B>(handler: (value: A) => B): Case<A, B> {
  return caseOf<A, B>("Match.otherwise", () => true, handler);
}

const caseList: Check = {
  expected: "an array of cases from Match.is, Match.when or Match.otherwise",
  accepts: (cases) =>
    Array.isArray(cases) &&
    cases.every((each) => typeof each?.test === "function" && typeof each.handle === "function"),
};

/**
 * Tries the cases in order, and gives what the first that fits gives. If none fits, it throws an error that shows
 * the value.
 *
 * @example
 * const describe = (value: unknown) =>
 *   Match.first(value, [
 *     Match.is(0, () => "zero"),
 *     Match.is(String, (text) => text.toUpperCase()),
 *     Match.when(Option.isSome, () => "an option"),
 *   ]);
 * describe("hi"); // => "HI"
 * describe([1]); // throws "no case matches [1]"
 */
export const first: {
  <A, Cs extends readonly Case<A, unknown>[]>(value: A, cases: Cs): AnswerOf<Cs>;
  <A, Cs extends readonly Case<A, unknown>[]>(cases: Cs): (value: A) => AnswerOf<Cs>;
} = /* @__PURE__ */ twoForms<(value: unknown, cases: readonly Case<unknown, unknown>[]) => unknown>(
  "Match.first",
  { value: anything, cases: caseList },
  (value, cases) => {
    for (const { test, handle } of cases) if (test(value)) return handle(value);
    throw unmatched("Match.first", value);
  },
);
