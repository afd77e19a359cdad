import * as fc from "fast-check";
import { Result } from "preface";
import { checks, example, trial } from "../checks.js";
import {
  App,
  cake,
  fakeShop,
  type Shop,
  tea,
} from "../shop-1-run/given.js";
import { run } from "../shop-1-run/solution.js";
import { pay } from "./exercise.js";

const payAt = (shop: Shop) =>
  run(App.keepRight(App.set([tea, cake]), pay), shop);
const tagOf = (error: unknown) => Object(error)._tag;

export default checks({
  kind: "use",
  hint: "Import `Task`. `Task.timeout(task, ms)` is a Task with a time limit, and `App.fromBase` brings it up.",
  examples: [
    example(
      () => payAt(fakeShop()),
      Result.ok({ value: 650, cart: [], log: [] }),
    ),
    example(async () => {
      const shop = fakeShop();
      await payAt(shop);
      return shop.calls();
    }, ["charge 650"]),
    example(
      async () => Result.mapError(await payAt(fakeShop("slow")), tagOf),
      Result.error("TimeoutError"),
    ),
    example(
      () => payAt(fakeShop("declines")),
      Result.error({ _tag: "Declined" }),
    ),
  ],
  trials: [
    trial(
      "run(App.keepRight(App.set(cart), pay), fakeShop())",
      { cart: fc.array(fc.constantFrom(tea, cake)) },
      ({ cart }) => run(App.keepRight(App.set(cart), pay), fakeShop()),
    ),
  ],
  mistakes: [
    {
      replace: "Task.timeout(shop.charge(total), shop.patienceMs)",
      with: "shop.charge(total)",
      hint: "The shop waits for a slow bank as long as it takes. Put `Task.timeout` round the charge.",
    },
    {
      replace: "yield* $(App.fromBase(charge));",
      with: "",
      hint: "Nobody is charged. A Task does nothing until it is yielded.",
    },
    {
      replace: "yield* $(App.set([]));",
      with: "",
      hint: "The items are paid for, and still in the cart.",
    },
  ],
  alsoRight: [
    {
      replace: `const charge = Task.timeout(shop.charge(total), shop.patienceMs);
  yield* $(App.fromBase(charge));`,
      with: "yield* $(App.mapBase(App.fromBase(shop.charge(total)), (t) => Task.timeout(t, shop.patienceMs)));",
    },
  ],
});
