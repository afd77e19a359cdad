import * as fc from "fast-check";
import { Result } from "preface";
import { checks, example, trial } from "../checks.js";
import { fakeShop, tea } from "../shop-1-run/given.js";
import { run } from "../shop-1-run/solution.js";
import { addAll } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "Put `App.catchTag` round each `add(id)`. Its handler is a step that writes to the log.",
  examples: [
    example(
      () => run(addAll(["soup", "tea"]), fakeShop()),
      Result.ok({
        value: undefined,
        cart: [tea],
        log: ["skipped soup", "added tea"],
      }),
    ),
    example(
      () => run(addAll(["tea", "hat"]), fakeShop()),
      Result.error({ _tag: "Unknown" }),
    ),
  ],
  trials: [
    trial(
      "run(addAll(ids), fakeShop())",
      {
        ids: fc.array(fc.constantFrom("tea", "cake", "soup"), {
          maxLength: 4,
        }),
      },
      ({ ids }) => run(addAll(ids), fakeShop()),
    ),
  ],
  mistakes: [
    {
      replace: 'App.catchTag(add(id), "SoldOut",',
      with: "App.orElse(add(id),",
      hint: '`orElse` takes every error, so an unknown item is skipped too. Handle only `"SoldOut"`.',
    },
    {
      replace: "() => App.tell(",
      with: "() => App.pure(",
      hint: "The item is skipped in silence. Let the handler write to the log.",
    },
  ],
});
