import { Result } from "preface";
import { checks, example } from "../checks.js";
import { fakeShop } from "../shop-1-run/given.js";
import { run } from "../shop-1-run/solution.js";
import { checkout } from "./exercise.js";

async function callsFor(ids: string[], shop = fakeShop()) {
  await run(checkout(ids), shop);
  return shop.calls();
}

export default checks({
  kind: "use",
  hint: "Make one step of `addAll(ids)` and `pay`. `App.ensuring(step, cleanUp)` does the clean-up however that step ends.",
  examples: [
    example(
      () => run(checkout(["tea", "soup"]), fakeShop()),
      Result.ok({
        value: 250,
        cart: [],
        log: ["added tea", "skipped soup"],
      }),
    ),
    example(
      () => callsFor(["tea", "cake"]),
      ["open", "charge 650", "close"],
    ),
    example(() => callsFor(["hat"]), ["open", "close"]),
    example(
      () => callsFor(["tea"], fakeShop("slow")),
      ["open", "charge 250", "close"],
    ),
    example(
      () => run(checkout(["tea"]), fakeShop("declines")),
      Result.error({ _tag: "Declined" }),
    ),
  ],
  mistakes: [
    {
      replace: "App.ensuring(",
      with: "App.keepLeft(",
      hint: "A failure skips the next step, so the till stays open. Use `App.ensuring`.",
    },
    {
      replace: "App.keepRight(addAll(ids), pay);",
      with: "pay; yield* $(addAll(ids));",
      hint: "An unknown item leaves the till open. `addAll` must be inside the `ensuring` too.",
    },
  ],
  alsoRight: [
    {
      replace:
        "return yield* $(App.ensuring(order, App.fromBase(shop.close)));",
      with: "try { return yield* $(order); } finally { yield* $(App.fromBase(shop.close)); }",
    },
  ],
});
