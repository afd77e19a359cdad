import type { Family } from "./family.js";
import type { Level } from "./level.js";
import { proceed } from "./loop.js";
import type { Registers } from "./nodes.js";

/** The one layer of State, Reader or Writer. It has no monad below it, so it makes no requests. */
export function alone(steps: Family): Level {
  return {
    name: steps.kind,
    layer: 0,
    steps,
    lower(where, program) {
      const registers: Registers = [undefined];
      return proceed(where, program(registers), undefined, registers).value;
    },
  };
}
