import { aFunction, demand } from "@preface/make/internal/arguments";
import { isThenable } from "../../internal/thenable.js";
import { blame, type Site } from "./blame.js";
import { type Callback, walkOn } from "./waiting.js";

/** Refuses a wrong stage before any stage has run. */
export function demandStages(where: string, stages: readonly unknown[]): asserts stages is Callback[] {
  for (let index = 0; index < stages.length; index++)
    if (typeof stages[index] !== "function") demand(where, `stage ${index + 1}`, aFunction, stages[index]);
}

/**
 * Runs the stages on `input`, or, given `args`, starts by calling the first stage with those. Without a `site`,
 * the stack is read only after a failure.
 */
export function run(
  name: string,
  stages: readonly Callback[],
  input: unknown,
  args?: unknown[],
  site?: Site,
): unknown {
  let value = input;
  let index = 0;
  try {
    for (; index < stages.length && !isThenable(value); index++) {
      const next = stages[index];
      value = args && index === 0 ? next(...args) : next(value);
    }
  } catch (error) {
    blame(error, name, stages, index, site ?? { trace: new Error(), depth: 2 });
    throw error;
  }
  return isThenable(value) ? resume(name, stages, value, index - 1, site) : value;
}

/** Goes on from the promise that the stage at `from` gave. At -1 it is the input, and no stage is to blame. */
async function resume(
  name: string,
  stages: readonly Callback[],
  pending: PromiseLike<unknown>,
  from: number,
  site?: Site,
): Promise<unknown> {
  let index = from;
  try {
    let value = await pending;
    while (++index < stages.length) {
      const next = stages[index];
      value = next(value);
      if (isThenable(value)) value = await value;
    }
    return value;
  } catch (error) {
    if (index >= 0)
      blame(error, name, stages, index, site ?? { trace: new Error(), depth: 1, awaiting: [resume, walkOn] });
    throw error;
  }
}
