import type { HKT, Monad, MonadError, MonadPlus, MonadReader, MonadState, MonadWriter } from "@preface/specs";
import { demand } from "../../mechanism/checks.js";
import type { Family } from "../../program/family.js";
import { type Inside, inside } from "../../program/inside.js";
import { goOnFrom } from "../../program/level.js";
import type { Stop } from "../../program/loop.js";
import { nodes, type Program, typed } from "../../program/nodes.js";

/** Stands for the type of the base, of which a stack knows nothing. */
export interface BaseF extends HKT {
  readonly type: BaseStep<this["A"]>;
}
export type BaseStep<A = unknown> = { readonly "~A": A };

/** All that a base may turn out to have. */
export type Capable = MonadPlus<BaseF> &
  MonadError<BaseF> &
  MonadState<BaseF, unknown> &
  MonadReader<BaseF> &
  MonadWriter<BaseF, unknown>;

/** The monad under the lowest layer. All the layers run in one loop, which hands it its own steps as requests. */
export interface Base {
  readonly M: Monad<BaseF>;
  readonly run: Inside<BaseF>;
}

export function baseOf(M: Monad<HKT>): Base {
  return { M: typed(M), run: inside<BaseF>(typed(M)) };
}

/**
 * Makes steps that run a program as one step of the base, and pass that step through a function. `then` goes on from
 * what comes out.
 */
export function scopes(steps: Family) {
  const scope = nodes("Scope", steps.kind);
  return <A = Stop>(
    where: string,
    m: Program,
    through: (step: BaseStep<Stop>) => BaseStep<A>,
    then: (value: A) => Program = (end) => goOnFrom(steps, typed(end)),
  ): Program => {
    if (!steps.check.accepts(m)) demand(where, "m", steps.check, m);
    return steps.bind(scope(m, through), then);
  };
}
