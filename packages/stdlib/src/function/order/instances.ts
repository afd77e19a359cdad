import * as Make from "@preface/make";
import type * as Specs from "@preface/specs";
import { decidableCore, tieBreaking, type Verdicts } from "../../internal/relations/instances.js";
import { contramap, type Order, type OrderF } from "./order.js";

const verdicts: Verdicts<number> = {
  name: "Order",
  tie: 0,
  // `sort` takes NaN for a tie, and `(a, b) => a - b` gives it for two infinities.
  isTie: (verdict) => verdict === 0 || Number.isNaN(verdict),
  leftFirst: -1,
  rightFirst: 1,
};

/** Orders for parts and for cases: the second part breaks ties, and every Left comes before every Right. */
export const Decidable: Specs.Decidable<OrderF> =
  /* @__PURE__ */ Make.Decidable.viaContramapAndDivideAndConquer<OrderF>(
    /* @__PURE__ */ decidableCore<number>(verdicts, contramap),
  );

/** `Order.Decidable`, seen as a Divisible. */
export const Divisible: Specs.Divisible<OrderF> = Decidable;

/** `Order.Decidable`, seen as a Contravariant. */
export const Contravariant: Specs.Contravariant<OrderF> = Decidable;

/** Moves an order to another type. Of the two conversions, only `from` is called. */
export const Invariant: Specs.Invariant<OrderF, "R"> =
  /* @__PURE__ */ Make.Invariant.fromContravariant(Decidable);

/**
 * Sorts by several keys: each order breaks the ties of those before it.
 *
 * @example
 * const shortestFirst = Order.Monoid<string>().reduce([
 *   Order.contramap(Order.number, (text) => text.length),
 *   Order.string,
 * ]);
 * ["bb", "c", "aa"].sort(shortestFirst); // => ["c", "aa", "bb"]
 */
export function Monoid<A>(): Specs.Monoid<Order<A>> {
  return tieBreaking(verdicts);
}
