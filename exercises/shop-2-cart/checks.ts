import * as fc from "fast-check";
import { Result } from "preface";
import { checks, example, trial } from "../checks.js";
import { App, cake, fakeShop, tea } from "../shop-1-run/given.js";
import { run } from "../shop-1-run/solution.js";
import { add } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "`shop.find(id)` is a Task, so it needs `App.fromBase`. Then use `App.error`, `App.modify` and `App.tell`.",
  examples: [
    example(
      () => run(App.keepRight(add("tea"), add("cake")), fakeShop()),
      Result.ok({
        value: undefined,
        cart: [tea, cake],
        log: ["added tea", "added cake"],
      }),
    ),
    example(
      () => run(add("soup"), fakeShop()),
      Result.error({ _tag: "SoldOut" }),
    ),
    example(
      () => run(add("hat"), fakeShop()),
      Result.error({ _tag: "Unknown" }),
    ),
  ],
  trials: [
    trial(
      "run(App.forEach(ids, add), fakeShop())",
      {
        ids: fc.array(fc.constantFrom("tea", "cake", "soup"), {
          maxLength: 3,
        }),
      },
      ({ ids }) => run(App.forEach(ids, add), fakeShop()),
    ),
  ],
  mistakes: [
    {
      replace: "App.fromBase(shop.find(id))",
      with: "shop.find(id)",
      hint: "A Task is not a step of the stack. Bring it up with `App.fromBase`.",
    },
    {
      replace: "[...cart, item]",
      with: "[item]",
      hint: "The cart forgets what was in it. Add the item at its end.",
    },
    {
      replace: 'yield* $(App.error({ _tag: "SoldOut" }))',
      with: 'App.error({ _tag: "SoldOut" })',
      hint: "That returns the failure as a plain value. Put `yield* $(…)` round it.",
    },
  ],
});
