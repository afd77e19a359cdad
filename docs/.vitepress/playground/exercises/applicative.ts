import type { Exercise } from "../exercise.js";

export const applicative: Exercise = {
  id: "applicative",
  title: "Collect every error",
  task: "`apply` takes a checked function and a checked value. This one stops at the first failure, so a form would report one mistake at a time. Make it keep the errors of both, in order.",
  hint: "One case is missing: both have `errors`. Test for it first, and put those of `ff` before those of `fa`.",
  program: `import { Make, type HKT } from "preface";

type Checked<A> = { value: A } | { errors: string[] };
interface CheckedF extends HKT { readonly type: Checked<this["A"]> }

export const fail = (error: string): Checked<never> => ({ errors: [error] });

export const Checked = Make.Applicative.viaPureAndApply<CheckedF>({
  pure: (value) => ({ value }),
  apply: (ff, fa) => {
___
    return { value: ff.value(fa.value) };
  },
});
`,
  wrongAnswer: `    if ("errors" in ff) return ff;
    if ("errors" in fa) return fa;`,
  rightAnswer: `    if ("errors" in ff && "errors" in fa) {
      return { errors: [...ff.errors, ...fa.errors] };
    }
    if ("errors" in ff) return ff;
    if ("errors" in fa) return fa;`,
  examples: [
    ["Checked.lift2(Checked.pure(2), Checked.pure(3), (a, b) => a * b)", "{ value: 6 }"],
    ['Checked.all([Checked.pure(1), fail("too short")])', '{ errors: ["too short"] }'],
    ['Checked.all({ name: fail("no name"), age: fail("no age") })', '{ errors: ["no name", "no age"] }'],
  ],
  laws: `Laws.applicative(Checked, {
  arbitrary: (value) => fc.oneof(
    value.map((value) => ({ value })),
    fc.constantFrom("x", "y", "z").map(fail),
  ),
})`,
};
