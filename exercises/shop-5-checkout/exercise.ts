/**
 * # Shop 5: close the till
 *
 * Finish `checkout`. Once the till is open, add the items and pay. Then do
 * `shop.close`, whether the order worked or not.
 */
import { App, type Shop } from "../shop-1-run/given.js";
import { addAll } from "../shop-3-recover/solution.js";
import { pay } from "../shop-4-pay/solution.js";

export const checkout = App.genFn(function* ($, ids: string[]) {
  const shop = yield* $(App.ask<Shop>());
  yield* $(App.fromBase(shop.open));
  return 0;
});
