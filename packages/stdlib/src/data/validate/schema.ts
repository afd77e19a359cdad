import { aFunction, aList, anObject, type Check, demand } from "@preface/make/internal/arguments";
import { because, keepingCause } from "@preface/make/internal/values";
import type { ErrorOf, Validate, ValueOf } from "@preface/specs";
import { isThenable } from "../../internal/thenable.js";
import { aValidate, invalid, type ValidateF, valid } from "./cases.js";

// Standard Schema (version 1) is an interface and no more, so it is declared here and costs no dependency.

/** One fault that a schema found. */
export interface Issue {
  readonly message: string;
  /** The keys that lead from the input to the fault. It is empty for a fault in the input as a whole. */
  readonly path: readonly PropertyKey[];
}

/** An issue as the standard has it: the path may be absent, and a key may be wrapped. */
interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Verdict<A> =
  { readonly value: A; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** A Standard Schema that gives an `A`: one from zod, from valibot, or from `toSchema`. */
export interface Schema<A = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Verdict<A> | Promise<Verdict<A>>;
    /** For the compiler alone. */
    readonly types?: { readonly input: unknown; readonly output: A } | undefined;
  };
}

const aSchema: Check = {
  expected: 'a Standard Schema, with a "~standard" property of version 1',
  accepts: (schema) => {
    const { version, validate } = Object(Object(schema)["~standard"]);
    return version === 1 && typeof validate === "function";
  },
};

const anIssue: Check = {
  expected: 'a string, or an object with a string "message"',
  accepts: (issue) => typeof issue === "string" || typeof Object(issue).message === "string",
};

/** Only the message and the keys are kept, so that an issue is plain data that does not hold on to the input. */
function plainIssue(issue: string | StandardIssue): Issue {
  if (typeof issue === "string") return { message: issue, path: [] };
  // Any other `path` means something else, as that of a file system error does.
  const steps = Array.isArray(issue.path) ? issue.path : [];
  const path = Array.from(steps, (step) => (typeof step === "object" && step ? step.key : step));
  return { message: issue.message, path };
}

function fromVerdict<A>(where: string, verdict: Verdict<A>): Validate<A, Issue> {
  demand(where, "what the schema gives", anObject, verdict);
  if (!verdict.issues) return valid(verdict.value);
  demand(where, "the issues that the schema gives", aList, verdict.issues);
  // The standard lets a failure have no issues, and an Invalid needs one.
  const [first = plainIssue("Invalid input"), ...rest] = Array.from(verdict.issues, (issue) =>
    plainIssue(issue),
  );
  return invalid([first, ...rest]);
}

/**
 * Turns a Standard Schema, from zod, valibot or the like, into a check. Each issue becomes an error, with its
 * message and its path. The check throws if the schema answers with a promise: use `fromSchemaAsync` for that.
 * zod answers so when a callback throws, too. The `cause` is the promise, and once that rejects, what it threw.
 *
 * @example
 * const schema = Validate.toSchema((input) => (typeof input === "number" ? Validate.valid(input) : Validate.error("NaN")));
 * const check = Validate.fromSchema(schema);
 * check(1); // => Validate.valid(1)
 * check("1"); // => Validate.error({ message: "NaN", path: [] })
 */
export function fromSchema<A>(schema: Schema<A>): (input: unknown) => Validate<A, Issue> {
  const where = "Validate.fromSchema";
  demand(where, "schema", aSchema, schema);
  return (input) => {
    const verdict = schema["~standard"].validate(input);
    if (!isThenable(verdict)) return fromVerdict(where, verdict);
    // zod also answers with a promise when a callback throws, and what that threw cannot be read yet.
    const refusal = new TypeError(
      `${where}: the schema gave a promise. Either one of its callbacks threw (see the cause of this error), or it has to wait: then use Validate.fromSchemaAsync`,
      { cause: verdict },
    );
    verdict.then(undefined, (thrown) => because(refusal, thrown));
    throw refusal;
  };
}

/**
 * `fromSchema` for a schema that may have to wait. The check always gives a promise.
 *
 * @example
 * const unused = Validate.toSchema(async (name) => (name === "ada" ? Validate.error("taken") : Validate.valid(name)));
 * await Validate.fromSchemaAsync(unused)("ada"); // => Validate.error({ message: "taken", path: [] })
 */
export function fromSchemaAsync<A>(schema: Schema<A>): (input: unknown) => Promise<Validate<A, Issue>> {
  const where = "Validate.fromSchemaAsync";
  demand(where, "schema", aSchema, schema);
  return async (input) => fromVerdict(where, await schema["~standard"].validate(input));
}

/**
 * Turns a check into a Standard Schema, for a form library or a router that takes one. The check may be async.
 * An error that is a string, or has a `message` and perhaps a list as its `path`, is an issue as it stands.
 * For any other kind, pass `toIssue`.
 *
 * @example
 * const schema = Validate.toSchema(
 *   (input) => (input === "yes" ? Validate.valid(true) : Validate.error(451)),
 *   (code) => ({ message: `code ${code}`, path: ["terms"] }),
 * );
 * schema["~standard"].validate("yes"); // => { value: true }
 * schema["~standard"].validate("no"); // => { issues: [{ message: "code 451", path: ["terms"] }] }
 */
export function toSchema<M extends Validate<unknown, string | { readonly message: string }>>(
  check: (input: unknown) => M | PromiseLike<M>,
): Schema<ValueOf<ValidateF, M>>;
export function toSchema<M extends Validate<unknown, unknown>>(
  check: (input: unknown) => M | PromiseLike<M>,
  toIssue: (error: ErrorOf<ValidateF, M>) => string | StandardIssue,
): Schema<ValueOf<ValidateF, M>>;
export function toSchema<E extends string | StandardIssue>(
  check: (input: unknown) => Validate<unknown, E> | PromiseLike<Validate<unknown, E>>,
  toIssue: (error: E) => string | StandardIssue = (error) => error,
): Schema {
  const where = "Validate.toSchema";
  demand(where, "check", aFunction, check);
  demand(where, "toIssue", aFunction, toIssue);
  const issueFor = (error: E): Issue => {
    const issue = toIssue(error);
    keepingCause(error, () => demand(where, "each error, or what toIssue gives for it,", anIssue, issue));
    return plainIssue(issue);
  };
  const toVerdict = (m: Validate<unknown, E>): Verdict<unknown> => {
    demand(where, "what check gives", aValidate, m);
    return m._tag === "Valid" ? { value: m.value } : { issues: m.errors.map(issueFor) };
  };
  const validate = (input: unknown): Verdict<unknown> | Promise<Verdict<unknown>> => {
    const m = check(input);
    return isThenable(m) ? Promise.resolve(m).then(toVerdict) : toVerdict(m);
  };
  return { "~standard": { version: 1, vendor: "preface", validate } };
}
