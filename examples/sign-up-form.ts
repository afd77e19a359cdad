// A form that reports every error at once. Checks that are independent go through `all`, which keeps all their
// errors. A check that needs the value of another goes through `bind` or `filter`.
import { pipe, Validate } from "preface";

type Form = Partial<Record<"name" | "age" | "password" | "contact" | "email" | "phone", string>>;

const required = (form: Form, field: keyof Form) =>
  Validate.fromNullable(form[field] || undefined, () => `${field} is required`);

const rule = (holds: boolean, message: string) => (holds ? Validate.valid(true) : Validate.error(message));

const age = (form: Form) =>
  pipe(
    required(form, "age"),
    Validate.map(Number),
    Validate.filter(Number.isInteger, () => "age must be a whole number"),
    Validate.filter(
      (years) => years >= 18,
      () => "age must be 18 or more",
    ),
  );

const password = (form: Form) =>
  Validate.tap(required(form, "password"), (text) =>
    Validate.all([
      rule(text.length >= 10, "password needs 10 characters"),
      rule(/\d/.test(text), "password needs a digit"),
    ]),
  );

// Only the branch that is chosen reports: someone who wants a call is not asked for an email address.
const contact = (form: Form) =>
  Validate.Selective.ifElse(
    Validate.map(required(form, "contact"), (choice) => choice === "email"),
    required(form, "email"),
    required(form, "phone"),
  );

function signUp(form: Form): string {
  const user = Validate.all({
    name: required(form, "name"),
    age: age(form),
    password: password(form),
    contact: contact(form),
  });
  return Validate.match(user, {
    Valid: ({ name, age, contact }) => `Welcome, ${name} (${age}). We will use ${contact}.`,
    Invalid: (errors) => ["Please mend:", ...errors].join("\n- "),
  });
}

console.log(signUp({ age: "17", password: "secret", contact: "phone" }));
console.log(
  signUp({ name: "Ada", age: "36", password: "engine-no-1", contact: "email", email: "ada@example.com" }),
);
