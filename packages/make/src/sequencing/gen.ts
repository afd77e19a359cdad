import type { Either, Gen, HKT, Kind, Monad } from "@preface/specs";
import { $, advance, type Block, start, stepOf } from "./block.js";

/** A place where a block paused. The first to continue from it takes the live generator. */
interface Place {
  live: Block | undefined;
  readonly history: Turn | undefined;
}

/** Continuing from a place with an answer. A chain of these is all that a replay needs. */
type Turn = readonly [place: Place, answer: unknown];

/** `gen` for any monad. A generator cannot be copied, so continuing twice from one place replays the block. */
export function genVia<F extends HKT>(M: Monad.Core<F> & Monad.Operation<F>): Gen<F> {
  const gen = (body: (unwrap: never) => unknown): Kind<F, unknown> => {
    const replay = (history: Turn | undefined): Block => {
      const answers: unknown[] = [];
      for (let turn = history; turn; turn = turn[0].history) answers.push(turn[1]);
      const block = start("gen", body($));
      for (const answer of answers.reverse()) {
        if (advance("gen", block, answer).done)
          throw new Error("gen: the block took another path when replayed");
      }
      return block;
    };
    const run = (turn: Turn): Kind<F, Either<Turn, unknown>> => {
      const [place, answer] = turn;
      if (!place.live && M.singleShot) {
        throw new Error("gen: a step continued a second time, but this monad's core says singleShot: true");
      }
      const live = place.live ?? replay(place.history);
      place.live = undefined;
      const { done, value } = advance("gen", live, answer);
      if (done) return M.pure({ _tag: "Right", right: value });
      const next: Place = { live, history: M.singleShot ? undefined : turn };
      return M.map(stepOf("gen", value) as Kind<F, unknown>, (a) => ({ _tag: "Left", left: [next, a] }));
    };
    // Starting inside a bind keeps a lazy monad lazy: its block runs when it is run, and on each run.
    return M.bind(M.pure(undefined), () =>
      M.tailRec<Turn, unknown>([{ live: start("gen", body($)), history: undefined }, undefined], run),
    );
  };
  // The errors and needs of the result are read from the block's type, which the body above cannot see.
  return gen as Gen<F>;
}
