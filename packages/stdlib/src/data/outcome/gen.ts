import { aFunction, demand } from "@preface/make/mechanism/checks.js";
import { $, advance, type Block, start, stepOf } from "@preface/make/sequencing/block.js";
import type { Gen, GenFn, HKT, Kind } from "@preface/specs";
import { type Outcome, passes, unchanged } from "./outcome.js";

type Body = (unwrap: never, ...args: unknown[]) => unknown;

/** Runs a block to its end or its first failure. Leaving early still runs its `finally` blocks, steps and all. */
function run<F extends HKT>(outcome: Outcome<F>, where: string, block: Block): Kind<F, unknown> {
  let failure: Kind<F, unknown> | undefined;
  let paused = advance(where, block, undefined);
  while (!paused.done) {
    let step: Kind<F, unknown>;
    let succeeded: boolean;
    try {
      step = unchanged(stepOf(where, paused.value));
      succeeded = passes(outcome, where, "the step given to $", step);
    } catch (misuse) {
      block.return(undefined);
      throw misuse;
    }
    if (!succeeded) failure ??= step;
    paused = succeeded ? advance(where, block, outcome.valueIn(step)) : block.return(undefined);
  }
  return failure ?? outcome.pure(paused.value);
}

export function genOf<F extends HKT>(outcome: Outcome<F>): Gen<F> {
  const where = `${outcome.name}.gen`;
  return unchanged((body: Body) => {
    demand(where, "the body", aFunction, body);
    return run(outcome, where, start(where, body($)));
  });
}

export function genFnOf<F extends HKT>(outcome: Outcome<F>): GenFn<F> {
  const where = `${outcome.name}.genFn`;
  return unchanged((body: Body) => {
    demand(where, "the body", aFunction, body);
    return (...args: unknown[]) => run(outcome, where, start(where, body($, ...args)));
  });
}
