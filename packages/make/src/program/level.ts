import type { Family } from "./family.js";
import type { Stop } from "./loop.js";
import type { Program, Registers } from "./nodes.js";

/** Where one layer of a stack stands. State, Reader and Writer are stacks of one layer. */
export interface Level {
  /** Its name, such as "StateT". */
  readonly name: string;
  /** Its place from the bottom, which is also the index of its register. */
  readonly layer: number;
  /** The steps of the module that has this layer on top. */
  readonly steps: Family;
  /** Turns a program that has left this layer into a step of the monad below, or into a value if there is none. */
  readonly lower: (where: string, program: (registers: Registers) => Program) => unknown;
}

/** Runs `m` with `value` in one register, and puts the outer value back however it ends. */
export function within(
  { handle }: Family,
  layer: number,
  registers: Registers,
  value: unknown,
  m: Program,
  finish: (value: unknown, last: unknown) => Program,
): Program {
  const outer = registers[layer];
  registers[layer] = value;
  return handle(m, (result, failure, later) => {
    const last = later[layer];
    later[layer] = outer;
    return failure ?? finish(result, last);
  });
}

/** Puts the registers from one layer upwards back as they were. */
export function restore(registers: Registers, saved: Registers, from = 0): void {
  for (let layer = from; layer < saved.length; layer++) registers[layer] = saved[layer];
}

/** Goes on from where a program ended that was run on its own. */
export function goOnFrom({ open, pure }: Family, { reason, value, registers: last }: Stop): Program {
  return open((registers) => {
    restore(registers, last);
    return reason === "Failed" ? (value as Program) : pure(value);
  });
}
