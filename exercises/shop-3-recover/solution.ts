import { App } from "../shop-1-run/given.js";
import { add } from "../shop-2-cart/solution.js";

export const addAll = (ids: string[]) =>
  App.asVoid(
    App.forEach(ids, (id) =>
      App.catchTag(add(id), "SoldOut", () => App.tell([`skipped ${id}`])),
    ),
  );
