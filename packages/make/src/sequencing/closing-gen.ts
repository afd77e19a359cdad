import type { Gen, HKT, Kind, MonadError } from "@preface/specs";
import { $, type Block, resumed, start } from "./block.js";
import { defer, type Looping } from "./bursts.js";
import { type Body, genVia } from "./gen.js";

/** `gen` for a monad that can see a failure: it then ends the block, whose `finally` may take further steps. */
export function closingGenVia<F extends HKT>(M: Looping<F> & MonadError.Failing<F>): Gen<F> {
  type Step = Kind<F, unknown, unknown>;
  const plain = genVia(M) as (body: Body) => Step;
  const guarded = (block: Block): Step =>
    M.orElse(
      plain(() => block),
      (error): Step => {
        const paused = block.return(undefined);
        if (paused.done) return M.error(error);
        // As in `Result.gen`, the first failure is the result.
        return M.bind(M.orElse(guarded(resumed(block, paused)), M.pure), () => M.error(error));
      },
    );
  const gen = (body: Body): Step => defer(M, () => guarded(start("gen", body($))));
  // The errors and needs of the result are read from the block's type, which the body above cannot see.
  return gen as Gen<F>;
}
