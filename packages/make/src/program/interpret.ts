import type { HKT, Monad } from "@preface/specs";
import type { Check } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import { demandMonad, inside } from "./inside.js";
import type { Program } from "./nodes.js";

/**
 * Makes the `toMonad` of a free monad, where each instruction is a request. `toStep` says how an interpreter turns
 * one instruction into a step of the target monad.
 */
export function translator(
  where: string,
  parameters: { readonly program: Check; readonly interpreter: Check },
  toStep: (interpreter: never, instruction: never) => unknown,
): (M: Monad<HKT>) => unknown {
  return (M) => {
    demandMonad(where, M);
    const translate = (program: Program, interpreter: never): unknown => {
      const run = inside(M, (instruction) => toStep(interpreter, instruction));
      return M.map(run(where, program, []), (stop) => stop.value);
    };
    return twoForms(`${where}(M)`, parameters, translate);
  };
}
