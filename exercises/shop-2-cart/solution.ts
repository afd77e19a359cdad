import { App, type Shop } from "../shop-1-run/given.js";

export const add = App.genFn(function* ($, id: string) {
  const shop = yield* $(App.ask<Shop>());
  const item = yield* $(App.fromBase(shop.find(id)));
  if (item.stock === 0) return yield* $(App.error({ _tag: "SoldOut" }));
  yield* $(App.modify((cart) => [...cart, item]));
  yield* $(App.tell([`added ${id}`]));
});
