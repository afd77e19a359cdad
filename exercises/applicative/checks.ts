import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { Checked, fail } from "./exercise.js";

export default checks({
  kind: "bug",
  hint: "One case is missing: both have `errors`. Test for it first.",
  examples: [
    example(() => Checked.all([Checked.pure(1), fail("too short")]), {
      errors: ["too short"],
    }),
    example(() => Checked.all([fail("no name"), fail("no age")]), {
      errors: ["no name", "no age"],
    }),
    example(() => Checked.all([fail("empty"), fail("empty")]), {
      errors: ["empty", "empty"],
    }),
  ],
  laws: () =>
    Laws.applicative(Checked, {
      arbitrary: (value) =>
        fc.oneof(
          value.map((a) => ({ value: a })),
          fc.constantFrom("x", "y", "z").map(fail),
        ),
    }),
  mistakes: [
    {
      replace: "[...fa.errors, ...fb.errors]",
      with: "[...fb.errors, ...fa.errors]",
      hint: "The errors are all there, but backwards. Those of `fa` come first.",
    },
    {
      replace: "[...fa.errors, ...fb.errors]",
      with: "[...new Set([...fa.errors, ...fb.errors])]",
      hint: "Two fields can fail with the same message. Keep both.",
    },
    {
      replace: "return { errors: [...fa.errors, ...fb.errors] };",
      with: "fa.errors.push(...fb.errors); return fa;",
      hint: "`push` changes a list that the caller still holds. Build a new one.",
    },
  ],
});
