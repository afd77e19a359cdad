import { aFunction, demand } from "@preface/make/internal/arguments";
import { type Block, explain, Pause, start, stepOf } from "@preface/make/internal/sequencing";
import type { Gen, GenFn, HKT, Kind } from "@preface/specs";
import { type Outcome, passes, unchanged } from "./outcome.js";

type Body = (unwrap: never, ...args: unknown[]) => unknown;

/** What `$` gives for a success: an iterator that has already ended, so that the block goes on without a pause. */
class Ready {
  declare readonly done: true;
  declare readonly value: unknown;

  constructor(value: unknown) {
    this.done = true;
    this.value = value;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): this {
    return this;
  }
}

function unwrapOf<F extends HKT>({ succeeded, valueIn }: Outcome<F>): never {
  return unchanged((step: Kind<F, unknown>) =>
    succeeded(step) ? new Ready(valueIn(step)) : new Pause(step),
  );
}

/** Runs a block to its end or its first failure. Leaving early still runs its `finally` blocks, steps and all. */
function run<F extends HKT>(outcome: Outcome<F>, where: string, block: Block): Kind<F, unknown> {
  let failure: Kind<F, unknown> | undefined;
  try {
    let paused = block.next();
    while (!paused.done) {
      const step = unchanged<Kind<F, unknown>>(stepOf(where, paused.value));
      // A success pauses only if it came through the `$` of a block around this one.
      if (passes(outcome, where, "the step given to $", step)) paused = block.next(outcome.valueIn(step));
      else {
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
  const $ = unwrapOf(outcome);
  return unchanged((body: Body) => {
    demand(where, "the body", aFunction, body);
    return run(outcome, where, start(where, body($)));
  });
}

export function genFnOf<F extends HKT>(outcome: Outcome<F>): GenFn<F> {
  const where = `${outcome.name}.genFn`;
  const $ = unwrapOf(outcome);
  return unchanged((body: Body) => {
    demand(where, "the body", aFunction, body);
    return (...args: unknown[]) => run(outcome, where, start(where, body($, ...args)));
  });
}
