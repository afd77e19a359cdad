import type { Either, Gen, HKT, Kind } from "@preface/specs";
import { left, right } from "../mechanism/values/either.js";
import { $, advance, type Block, start, stepOf } from "./block.js";
import { burstSize, type Looping } from "./bursts.js";

export type Body = (unwrap: never) => unknown;

/** One way through a block. A place in the block is a run and a number of answers. */
interface Run {
  readonly body: Body;
  readonly block: Block;
  /** How many answers the block has had. Only the place with that number can go on with the live generator. */
  count: number;
  /** All that a replay needs. With `singleShot` it stays empty. */
  readonly answers: unknown[];
}

type Seed = readonly [run: Run, count: number, answer: unknown];

/** A generator cannot be copied, so to continue twice from one place is to start again, with the same answers. */
function replay(body: Body, answers: unknown[]): Run {
  const block = start("gen", body($));
  for (const answer of answers) {
    if (advance("gen", block, answer).done) throw new Error("gen: the block took another path when replayed");
  }
  return { body, block, count: answers.length, answers };
}

/** `gen` for any monad. */
export function genVia<F extends HKT>(M: Looping<F>): Gen<F> {
  type Step = Kind<F, unknown>;
  const { pure, bind, tailRec, singleShot } = M;
  const size = burstSize(M);
  // A block starts with some binds outside `tailRec`, so a short one never pays for it.
  const opening = size >> 1;

  /** What continues from a place. `remaining` more steps are bound directly. */
  const after =
    (from: Run, count: number, remaining: number) =>
    (answer: unknown): Step => {
      if (remaining === 0) {
        const seed: Seed = [from, count, answer];
        return count > opening ? pure(left(seed)) : tailRec(seed, turn);
      }
      let run = from;
      if (run.count !== count) {
        if (singleShot)
          throw new Error("gen: a step continued a second time, but this monad's core says singleShot: true");
        run = replay(run.body, run.answers.slice(0, count));
      }
      run.count++;
      if (!singleShot) run.answers.push(answer);
      const { done, value } = advance("gen", run.block, answer);
      if (done) return pure(count < opening ? value : right(value));
      return bind(stepOf("gen", value) as Step, after(run, count + 1, remaining - 1));
    };
  const turn = ([run, count, answer]: Seed) =>
    after(run, count, size)(answer) as Kind<F, Either<Seed, unknown>>;

  // Starting inside a bind keeps a lazy monad lazy: its block runs when it is run, and on each run.
  const gen = (body: Body): Step =>
    bind(pure(undefined), () => after(replay(body, []), 0, opening)(undefined));
  // The errors and needs of the result are read from the block's type, which the body above cannot see.
  return gen as Gen<F>;
}
