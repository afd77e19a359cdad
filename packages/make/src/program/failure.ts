import type { Option, Result } from "@preface/specs";
import { aFunction, type Check, demand } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import type { Stop } from "./loop.js";
import { aProgram, bind, fail, type Program, pure, recover, request } from "./nodes.js";
import type { Runner } from "./runners.js";

type Outcome = Option<unknown> | Result<unknown, unknown>;

/** How OptionT and ResultT differ. */
export interface Failing {
  /** The type of the outcome: "Option" or "Result". */
  readonly name: string;
  readonly check: Check;
  /** The outcome of a run that ended at `stop`. */
  readonly finish: (stop: Stop) => Outcome;
}

/** The members that OptionT and ResultT share. A failure is a node of the program, so recovering needs no call stack. */
export function failureMembers({ name, check, finish }: Failing, run: Runner): object {
  const at = (member: string): string => `${name}T.${member}`;
  const open = (where: string, what: string) => (outcome: Outcome) => {
    if (!check.accepts(outcome)) demand(where, what, check, outcome);
    if (outcome._tag === "None") return fail(undefined);
    return outcome._tag === "Error" ? fail(outcome.error) : pure(outcome.value);
  };
  const openInner = open(at("wrap"), "the value of the inner step");
  return {
    [`from${name}`]: open(at(`from${name}`), "its argument"),
    wrap: (inner: unknown) => bind(request(inner), openInner),
    orElse: twoForms(at("orElse"), { m: aProgram, f: aFunction }, (m: Program, f: () => Program) =>
      recover(m, name === "Option" ? () => f() : f),
    ),
    run: twoForms(at("run"), { m: aProgram }, (m: Program) => run(at("run"), m, undefined, finish)),
  };
}

/** A check for a value that has one of two tags. */
export function tagged(expected: string, success: string, failure: string): Check {
  return { expected, accepts: (value) => Object(value)._tag === success || Object(value)._tag === failure };
}
