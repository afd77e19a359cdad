import {
  answer,
  checked,
  family,
  type Program,
  proceed,
  type Rest,
  typed,
} from "@preface/make/internal/program";

type Finish = (value: unknown) => unknown;

/** What a Continuation asks of the loop that runs it. */
type Control =
  | { readonly _tag: "Call"; readonly f: (resume: Finish) => unknown }
  | { readonly _tag: "Capture"; readonly f: (exit: (value: unknown) => Program) => Program }
  | { readonly _tag: "Jump"; readonly value: unknown; readonly rest: Rest; readonly finish: Finish };

export const steps = /* @__PURE__ */ family("Continuation");

const control = (content: Control): Program => steps.request(content);

export function continuation(f: (resume: Finish) => unknown): Program {
  return control({ _tag: "Call", f });
}

export function callCC(f: (exit: (value: unknown) => Program) => Program): Program {
  return control({ _tag: "Capture", f });
}

const where = "Continuation.run";

/** What is left to do is data, so capturing it and jumping to it take constant time and no stack. */
export function run(program: Program, finish: Finish, rest?: Rest): unknown {
  for (;;) {
    const stop = proceed(where, program, rest);
    if (stop.reason !== "Request") return finish(stop.value);
    const asked = typed<Control>(stop.value);
    if (asked._tag === "Jump") {
      ({ rest, finish } = asked);
      program = answer(asked.value);
      continue;
    }
    const here = { rest: stop.rest, finish };
    if (asked._tag === "Call") return asked.f((value) => run(answer(value), here.finish, here.rest));
    rest = here.rest;
    program = checked(
      where,
      steps.kind,
      asked.f((value) => control({ _tag: "Jump", value, ...here })),
    );
  }
}
