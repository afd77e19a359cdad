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
    example(
      () => Checked.all({ name: fail("no name"), age: fail("no age") }),
      {
        errors: ["no name", "no age"],
      },
    ),
  ],
  laws: () =>
    Laws.applicative(Checked, {
      arbitrary: (value) =>
        fc.oneof(
          value.map(Checked.pure),
          fc.constantFrom("x", "y", "z").map(fail),
        ),
    }),
  mistakes: [
    {
      replace: "[...ff.errors, ...fa.errors]",
      with: "[...fa.errors, ...ff.errors]",
      hint: "The errors are all there, but backwards. Those of `ff` come first.",
    },
    {
      replace: "[...ff.errors, ...fa.errors]",
      with: "[...new Set([...ff.errors, ...fa.errors])]",
      hint: "Two fields can fail with the same message. Keep both.",
    },
    {
      replace: "return { errors: [...ff.errors, ...fa.errors] };",
      with: "ff.errors.push(...fa.errors); return ff;",
      hint: "`push` changes a list that the caller still holds. Build a new one.",
    },
  ],
});
