import { Validate } from "preface";

const checkName = (text: string) =>
  text.trim() === ""
    ? Validate.error("no name")
    : Validate.valid(text.trim());
const checkAge = (years: number) =>
  years < 18 ? Validate.error("too young") : Validate.valid(years);

type User = { name: string; age: number };

export function signUp(name: string, age: number): Validate<User, string> {
  return Validate.all({ name: checkName(name), age: checkAge(age) });
}
