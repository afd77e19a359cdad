import type { HKT, Monad } from "@preface/specs";
import type { Check } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import { aProgram, type Program } from "./nodes.js";
import { demandMonad, runInside } from "./runners.js";

/**
 * Makes the `toMonad` of a free monad, where each instruction is a request. `toStep` says how an interpreter turns
 * one instruction into a step of the target monad.
 */
export function translator(
  where: string,
  anInterpreter: Check,
  toStep: (interpreter: never, instruction: never) => unknown,
): (M: Monad<HKT>) => unknown {
  return (M) => {
    demandMonad(where, M);
    const translate = (program: Program, interpreter: never): unknown => {
      const run = runInside(M, (instruction) => toStep(interpreter, instruction));
      return run(where, program, undefined, (stop) => stop.value);
    };
    return twoForms(`${where}(M)`, { program: aProgram, interpreter: anInterpreter }, translate);
  };
}
