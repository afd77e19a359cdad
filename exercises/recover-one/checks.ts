import { Result } from "preface";
import { checks, example } from "../checks.js";
import { themeOf } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "`Result.catchTag(step, tag, handler)` handles the errors with one tag.",
  examples: [
    example(() => themeOf("ada"), Result.ok("dark")),
    example(() => themeOf("cy"), Result.ok("light")),
    example(
      () => themeOf("bo") satisfies Result<string, { _tag: "Corrupt" }>,
      Result.error({ _tag: "Corrupt" }),
    ),
  ],
  mistakes: [
    {
      replace:
        'Result.catchTag(load(user), "Missing", () => Result.ok("light"))',
      with: 'Result.orElse(load(user), () => Result.ok("light"))',
      hint: '`orElse` takes every error, so it hides the broken file. Handle only `"Missing"`.',
    },
    {
      replace: 'Result.ok("light")',
      with: '"light"',
      hint: "A handler gives a step, since it may fail too. Wrap the theme in `Result.ok`.",
    },
  ],
});
