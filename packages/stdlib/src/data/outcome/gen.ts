import { aFunction, demand } from "@preface/make/mechanism/checks.js";
import { $, type Block, explain, start, stepOf } from "@preface/make/sequencing/block.js";
import type { Gen, GenFn, HKT, Kind } from "@preface/specs";
import { type Outcome, unchanged } from "./outcome.js";

type Body = (unwrap: never, ...args: unknown[]) => unknown;

/** Runs a block to its end or its first failure. Leaving early still runs its `finally` blocks, steps and all. */
function run<F extends HKT>(outcome: Outcome<F>, where: string, block: Block): Kind<F, unknown> {
  // Each generator function has a prototype of its own, which makes this a slow read.
  const { next } = block;
  let failure: Kind<F, unknown> | undefined;
  try {
    let paused = next.call(block, undefined);
    while (!paused.done) {
      const step = unchanged<Kind<F, unknown>>(stepOf(where, paused.value));
      if (outcome.succeeded(step)) paused = next.call(block, outcome.valueIn(step));
      else {
        demand(where, "the step given to $", outcome.check, step);
        failure ??= step;
        paused = block.return(undefined);
      }
    }
    return failure ?? outcome.pure(paused.value);
  } catch (thrown) {
    // If it was a misused step that threw, the block is still open.
    block.return(undefined);
    throw explain(where, thrown);
  }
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
