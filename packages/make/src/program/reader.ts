import { anything, demand } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import type { Family } from "./family.js";
import { type Level, within } from "./level.js";
import { answer, nodes, type Program } from "./nodes.js";

// What Reader and ReaderT share. The layer's register holds the environment.

export interface Asking {
  ask(): Program;
  local(m: Program, f: (outer: unknown) => unknown): Program;
}

/** The environment of one layer, as steps of that layer or of one above it. */
export function environmentIn({ name, layer }: Level, steps: Family): Asking {
  const get = nodes("Get", steps.kind, layer)(undefined);
  return {
    ask: () => get,
    local(m, f) {
      demand(`${name}.local(m, f)`, "m", steps.check, m);
      return steps.open((registers) =>
        within(steps, layer, registers, f(registers[layer]), m, (value) => answer(value)),
      );
    },
  };
}

export function readerRun({ name, layer, steps, lower }: Level): (...args: unknown[]) => never {
  const where = `${name}.run`;
  return twoForms(where, { m: steps.check, environment: anything }, (m: Program, environment: unknown) =>
    lower(where, (registers) => within(steps, layer, registers, environment, m, (value) => answer(value))),
  );
}
