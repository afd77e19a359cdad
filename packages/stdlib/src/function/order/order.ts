import { aFunction, anything, demand, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { HKT } from "@preface/specs";
import { contramapOf } from "../../internal/relations/relation.js";

/** Compares two values as `Array.prototype.sort` expects: below 0 if `a` comes first, above 0 if `b` does, else 0. */
export type Order<A> = (a: A, b: A) => number;

/** Order, for `Make` and `Kind`. */
export interface OrderF extends HKT {
  readonly type: Order<this["R"]>;
}

/**
 * Orders values by a key that `f` takes from each.
 *
 * @example
 * ["ccc", "a", "bb"].sort(Order.contramap(Order.number, (text) => text.length)); // => ["a", "bb", "ccc"]
 */
export const contramap: TwoForms<
  <X, A>(order: Order<X>, f: (a: A) => X) => Order<A>,
  <X, A>(f: (a: A) => X) => (order: Order<X>) => Order<A>
> = /* @__PURE__ */ contramapOf("Order");

/**
 * The same order, last to first. Ties stay ties, so a sort keeps them as they were.
 *
 * @example
 * [1, 3, 2].sort(Order.reverse(Order.number)); // => [3, 2, 1]
 */
export function reverse<A>(order: Order<A>): Order<A> {
  demand("Order.reverse", "order", aFunction, order);
  return (a, b) => order(b, a);
}

type OneOfTwo = TwoForms<
  <A>(a: A, b: A, order: Order<A>) => A,
  <A>(b: NoInfer<A>, order: Order<A>) => (a: A) => A
>;

const twoAndAnOrder = { a: anything, b: anything, order: aFunction };

/**
 * Whichever of two values comes first. In a tie it is `a`.
 *
 * @example
 * Order.min("pear", "fig", Order.string); // => "fig"
 */
export const min: OneOfTwo = /* @__PURE__ */ twoForms("Order.min", twoAndAnOrder, (a, b, order) =>
  order(a, b) > 0 ? b : a,
);

/**
 * Whichever of two values comes last. In a tie it is `a`.
 *
 * @example
 * pipe(3n, Order.max(5n, Order.bigint)); // => 5n
 */
export const max: OneOfTwo = /* @__PURE__ */ twoForms("Order.max", twoAndAnOrder, (a, b, order) =>
  order(a, b) < 0 ? b : a,
);

/**
 * The value itself if it lies from `low` to `high`, or else the nearer of those two.
 *
 * @example
 * Order.clamp(15, 0, 10, Order.number); // => 10
 * Order.clamp(5, 10, 0, Order.number); // throws "low must not come after high"
 */
export const clamp: TwoForms<
  <A>(a: A, low: A, high: A, order: Order<A>) => A,
  <A>(low: NoInfer<A>, high: NoInfer<A>, order: Order<A>) => (a: A) => A
> = /* @__PURE__ */ twoForms(
  "Order.clamp",
  { a: anything, low: anything, high: anything, order: aFunction },
  (a, low, high, order) => {
    if (order(low, high) > 0) throw new RangeError("Order.clamp: low must not come after high");
    return min(max(a, low, order), high, order);
  },
);
