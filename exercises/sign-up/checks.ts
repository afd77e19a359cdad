import * as fc from "fast-check";
import { Validate } from "preface";
import { checks, example, trial } from "../checks.js";
import { signUp } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "`Validate.all` takes a record of checks, and gives a check of a record.",
  examples: [
    example(
      () => signUp(" Ada ", 36),
      Validate.valid({ name: "Ada", age: 36 }),
    ),
    example(
      () => signUp("", 17),
      Validate.invalid(["no name", "too young"]),
    ),
  ],
  trials: [
    trial(
      "signUp(name, age)",
      { name: fc.constantFrom("", " ", "Bo", " Cy"), age: fc.nat(40) },
      ({ name, age }) => signUp(name, age),
    ),
  ],
  mistakes: [
    {
      replace: "name: checkName(name), age: checkAge(age)",
      with: "age: checkAge(age), name: checkName(name)",
      hint: "The errors come in the order of the fields. Put `name` first.",
    },
    {
      replace:
        "Validate.all({ name: checkName(name), age: checkAge(age) })",
      with: "Validate.map(checkName(name), (name) => ({ name, age }))",
      hint: "The age is never checked. `map` opens one check, and `all` opens many.",
    },
    {
      replace:
        "Validate.all({ name: checkName(name), age: checkAge(age) })",
      with: "Validate.lift2(checkName(name), checkAge(age), () => ({ name, age }))",
      hint: "Use the values that the checks give. The checked name has been trimmed.",
    },
    {
      replace: "{ name: checkName(name), age: checkAge(age) }",
      with: "[checkName(name), checkAge(age)]",
      hint: "`all` keeps the shape that it is given. To get a record, give it a record of checks.",
    },
  ],
  alsoRight: [
    {
      replace:
        "Validate.all({ name: checkName(name), age: checkAge(age) })",
      with: "Validate.lift2(checkName(name), checkAge(age), (name, age) => ({ name, age }))",
    },
  ],
});
