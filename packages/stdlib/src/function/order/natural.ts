import { type Check, demand, describe } from "@preface/make/internal/arguments";
import type { Order } from "./order.js";

/** The order of `<` on one primitive type. Values of mixed types have no order under `<`, so they are refused. */
function natural<A>(type: "number" | "string" | "boolean" | "bigint"): Order<A> {
  return (a, b) => {
    if (typeof a !== type || typeof b !== type) {
      throw new TypeError(`Order.${type}: needs two ${type}s, but got ${describe(a)} and ${describe(b)}`);
    }
    if (a < b) return -1;
    if (a > b) return 1;
    return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  };
}

/**
 * Numbers, smallest first. NaN comes after every other number, and -0 ties with 0.
 *
 * @example
 * [10, NaN, 9, Infinity].sort(Order.number); // => [9, 10, Infinity, NaN]
 */
export const number: Order<number> = /* @__PURE__ */ natural("number");

/**
 * Strings by their UTF-16 code units, the same in every locale. For a language's alphabet, the `compare` of an
 * `Intl.Collator` is an Order too.
 *
 * @example
 * ["b", "a", "C"].sort(Order.string); // => ["C", "a", "b"]
 */
export const string: Order<string> = /* @__PURE__ */ natural("string");

/**
 * `false`, then `true`.
 *
 * @example
 * [true, false].sort(Order.boolean); // => [false, true]
 */
export const boolean: Order<boolean> = /* @__PURE__ */ natural("boolean");

/**
 * Bigints, smallest first.
 *
 * @example
 * [10n, 9n].sort(Order.bigint); // => [9n, 10n]
 */
export const bigint: Order<bigint> = /* @__PURE__ */ natural("bigint");

const aDate: Check = { expected: "a Date", accepts: (value) => typeof Object(value).getTime === "function" };

/**
 * Dates, earliest first. An invalid Date comes after every valid one.
 *
 * @example
 * Order.date(new Date("2020-01-01"), new Date("2021-01-01")); // => -1
 */
export const date: Order<Date> = (a, b) => {
  demand("Order.date", "a", aDate, a);
  demand("Order.date", "b", aDate, b);
  return number(a.getTime(), b.getTime());
};
