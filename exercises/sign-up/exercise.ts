/**
 * # Check a whole form
 *
 * Finish `signUp`. It gives a record of the checked `name` and `age`, or
 * every error, with the name's first.
 */
import { Validate } from "preface";

const checkName = (text: string) =>
  text.trim() === ""
    ? Validate.error("no name")
    : Validate.valid(text.trim());
const checkAge = (years: number) =>
  years < 18 ? Validate.error("too young") : Validate.valid(years);

type User = { name: string; age: number };

export function signUp(name: string, age: number): Validate<User, string> {
  return Validate.valid({ name, age });
}
