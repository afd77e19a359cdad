import { List, Task } from "preface";
import { App, type Shop } from "../shop-1-run/given.js";

export const pay = App.gen(function* ($) {
  const shop = yield* $(App.ask<Shop>());
  const cart = yield* $(App.get);
  const total = List.sum(cart.map((item) => item.cents));
  const charge = Task.timeout(shop.charge(total), shop.patienceMs);
  yield* $(App.fromBase(charge));
  yield* $(App.set([]));
  return total;
});
