import { Result } from "preface";
import { checks, example } from "../checks.js";
import { run } from "./exercise.js";
import { App, fakeShop, type Shop, tea } from "./given.js";

export default checks({
  kind: "use",
  hint: "Each layer has a `run`: first `App.run(step, shop)`, then that of `Cart`, then that of `Logged`.",
  examples: [
    example(
      () => run(App.tell(["hello"]), fakeShop()),
      Result.ok({ value: undefined, cart: [], log: ["hello"] }),
    ),
    example(
      () => run(App.set([tea]), fakeShop()),
      Result.ok({ value: undefined, cart: [tea], log: [] }),
    ),
    example(
      () =>
        run(
          App.asks((shop: Shop) => shop.patienceMs),
          fakeShop(),
        ),
      Result.ok({ value: 20, cart: [], log: [] }),
    ),
    example(
      () => run(App.error("closed"), fakeShop()),
      Result.error("closed"),
    ),
  ],
  mistakes: [
    {
      replace: "Cart.run(",
      with: "Cart.evaluate(",
      hint: "`evaluate` drops the cart. `run` gives both the value and the cart.",
    },
    {
      replace: "Logged.run(logged)",
      with: "logged",
      hint: "One layer is still on. `Logged.run` takes it off, and gives a Task.",
    },
  ],
});
