/**
 * # Three look-ups in a row
 *
 * Finish `managerEmail`. Find the person, then that person's manager, then
 * the manager's email. Any of the three may be missing.
 */
import { Option, pipe } from "preface";

type Person = { manager?: string; email?: string };

const staff = new Map<string, Person>([
  ["ada", { email: "ada@example.com" }],
  ["bo", { manager: "ada" }],
  ["cy", { manager: "bo", email: "cy@example.com" }],
]);

const find = (name: string) => Option.fromNullable(staff.get(name));
const managerOf = (person: Person) =>
  person.manager ? find(person.manager) : Option.none;
const emailOf = (person: Person) => Option.fromNullable(person.email);

export const managerEmail = (name: string): Option<string> =>
  pipe(
    find(name),
    Option.map(() => "?"),
  );
