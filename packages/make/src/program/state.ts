import type { HKT, Pair } from "@preface/specs";
import { definition, state } from "../capability/monad-state.js";
import { anything } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import type { Family } from "./family.js";
import type { Extension } from "./instances.js";
import { type Level, within } from "./level.js";
import { answer, nodes, type Program, typed } from "./nodes.js";

// What State and StateT share. The layer's register holds the state.

/** The state of one layer, as steps of that layer or of one above it. */
export function stateIn({ name, layer }: Level, { kind, bind, map }: Family): Extension {
  const core = { bind, map, get: nodes("Get", kind, layer)(undefined), set: nodes("Set", kind, layer) };
  return [
    definition,
    {
      ...core,
      modify: nodes("Modify", kind, layer),
      state: (f: () => Pair<unknown, unknown>) => state<HKT, unknown, unknown>(name, typed(core), f),
    },
  ];
}

export function stateRunners({ name, layer, steps, lower }: Level): object {
  const runner = (member: string, result: (value: unknown, state: unknown) => unknown): unknown => {
    const where = `${name}.${member}`;
    const finish = (value: unknown, last: unknown): Program => answer(result(value, last));
    return twoForms(where, { m: steps.check, state: anything }, (m: Program, first: unknown) =>
      lower(where, (registers) => within(steps, layer, registers, first, m, finish)),
    );
  };
  return {
    run: runner("run", (value, last) => [value, last]),
    evaluate: runner("evaluate", (value) => value),
    execute: runner("execute", (_, last) => last),
  };
}
