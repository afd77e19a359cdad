import type { Option, Result } from "@preface/specs";
import { type Check, demand } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import { keepingCause } from "../mechanism/values/cause.js";
import type { Family } from "./family.js";
import { type Level, restore } from "./level.js";
import { checked } from "./loop.js";
import { answer, nodes, type Program } from "./nodes.js";

// What OptionT and ResultT share. A failure is a node of the program, so recovering needs no call stack.

type Outcome = Option<unknown> | Result<unknown, unknown>;

interface Failing {
  error(error: unknown): Program;
  orElse(m: Program, f: (error: unknown) => Program): Program;
}

/** The failures of one layer, as steps of that layer or of one above it. */
export function failuresIn({ name, layer }: Level, { kind, check, open, handle }: Family): Failing {
  return {
    error: nodes("Fail", kind, layer),
    orElse(m, f) {
      if (!check.accepts(m)) demand(`${name}.orElse(m, f)`, "m", check, m);
      return open((registers) => {
        const saved = registers.slice();
        return handle(m, (value, failure, later) => {
          if (failure?._op.layer !== layer) return failure ?? answer(value);
          // The layers above this one go back to where they were. Those below keep what was done.
          restore(later, saved, layer + 1);
          const next = f(failure.first);
          return keepingCause(failure.first, () => checked(`${name}.orElse`, kind, next));
        });
      });
    },
  };
}

/** How OptionT and ResultT differ: what a run gives when it succeeds, and when it fails. */
export interface Outcomes {
  readonly check: Check;
  readonly success: (value: unknown) => Outcome;
  readonly failure: (error: unknown) => Outcome;
}

/** `from`, which opens an outcome, `wrap`, which opens the one that an inner step gives, and `run`. */
export function outcomeMembers(
  { name, layer, steps, lower }: Level,
  upper: (inner: unknown) => Program,
  outcomes: Outcomes,
): { from(outcome: Outcome): Program; wrap(inner: unknown): Program; run: unknown } {
  const fail = nodes("Fail", steps.kind, layer);
  const opener = (where: string, what: string) => (outcome: Outcome) => {
    if (!outcomes.check.accepts(outcome)) demand(where, what, outcomes.check, outcome);
    if (outcome._tag === "None") return fail(undefined);
    return outcome._tag === "Error" ? fail(outcome.error) : steps.pure(outcome.value);
  };
  const openInner = opener(`${name}.wrap`, "the value of the inner step");
  const close = (value: unknown, failure: Program | undefined): Program => {
    if (!failure) return answer(outcomes.success(value));
    return failure._op.layer === layer ? answer(outcomes.failure(failure.first)) : failure;
  };
  return {
    from: opener(`${name}.from${name.slice(0, -1)}`, "its argument"),
    wrap: (inner) => steps.bind(upper(inner), openInner),
    run: twoForms(`${name}.run`, { m: steps.check }, (m: Program) =>
      lower(`${name}.run`, () => steps.handle(m, close)),
    ),
  };
}
