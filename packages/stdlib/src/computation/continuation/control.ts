import { proceed, type Rest } from "@preface/make/program/loop.js";
import { type Program, pure, request, typed } from "@preface/make/program/nodes.js";

type Finish = (value: unknown) => unknown;

/** What a Continuation asks of the loop that runs it. */
type Control =
  | { readonly _tag: "Call"; readonly f: (resume: Finish) => unknown }
  | { readonly _tag: "Capture"; readonly f: (exit: (value: unknown) => Program) => Program }
  | { readonly _tag: "Jump"; readonly value: unknown; readonly rest: Rest; readonly finish: Finish };

const control: (content: Control) => Program = request;

export function continuation(f: (resume: Finish) => unknown): Program {
  return control({ _tag: "Call", f });
}

export function callCC(f: (exit: (value: unknown) => Program) => Program): Program {
  return control({ _tag: "Capture", f });
}

/** What is left to do is data, so capturing it and jumping to it take constant time and no stack. */
export function run(program: Program, finish: Finish, rest?: Rest): unknown {
  for (;;) {
    const stop = proceed("Continuation.run", program, rest, undefined);
    if (stop.reason !== "Request") return finish(stop.value);
    const asked = typed<Control>(stop.value);
    if (asked._tag === "Jump") {
      ({ rest, finish } = asked);
      program = pure(asked.value);
      continue;
    }
    const here = { rest: stop.rest, finish };
    if (asked._tag === "Call") return asked.f((value) => run(pure(value), here.finish, here.rest));
    rest = here.rest;
    program = asked.f((value) => control({ _tag: "Jump", value, ...here }));
  }
}
