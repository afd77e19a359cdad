import { App, type Shop } from "../shop-1-run/given.js";
import { addAll } from "../shop-3-recover/solution.js";
import { pay } from "../shop-4-pay/solution.js";

export const checkout = App.genFn(function* ($, ids: string[]) {
  const shop = yield* $(App.ask<Shop>());
  yield* $(App.fromBase(shop.open));
  const order = App.keepRight(addAll(ids), pay);
  return yield* $(App.ensuring(order, App.fromBase(shop.close)));
});
