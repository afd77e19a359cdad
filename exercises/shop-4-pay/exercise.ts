/**
 * # Shop 4: pay
 *
 * Finish `pay`. Charge the total of the cart, and give up if the bank
 * takes longer than `shop.patienceMs`. Then empty the cart, and give the
 * total.
 */
import { List, Task } from "preface";
import { App, type Shop } from "../shop-1-run/given.js";

export const pay = App.gen(function* ($) {
  const shop = yield* $(App.ask<Shop>());
  const cart = yield* $(App.get);
  const total = List.sum(cart.map((item) => item.cents));
  return total;
});
