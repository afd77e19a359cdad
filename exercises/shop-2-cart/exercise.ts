/**
 * # Shop 2: fill the cart
 *
 * Finish `add`. Find the item in the shop. If its stock is 0, fail with
 * `{ _tag: "SoldOut" }`. Otherwise put it at the end of the cart, and log
 * `added tea`, with its id.
 */
import { App, type Shop } from "../shop-1-run/given.js";

export const add = App.genFn(function* ($, id: string) {
  const shop = yield* $(App.ask<Shop>());
});
