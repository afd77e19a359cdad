/**
 * # Shop 3: skip what is sold out
 *
 * Finish `addAll`. An item that is sold out must not spoil the order: log
 * `skipped soup`, with its id, and go on. An unknown item is still an
 * error.
 */
import { App } from "../shop-1-run/given.js";
import { add } from "../shop-2-cart/solution.js";

export const addAll = (ids: string[]) =>
  App.asVoid(App.forEach(ids, (id) => add(id)));
