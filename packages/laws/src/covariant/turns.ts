import { left, right } from "@preface/make/internal/values";
import type { Either, Monad, Unwrap } from "@preface/specs";
import * as fc from "fast-check";
import { functionTo } from "../runner/generated.js";
import type { Subject, SubjectF } from "../runner/subject.js";
import { type Use, use } from "../runner/suite.js";
import type { Given } from "./given.js";
import { deeply, isFiller, itemsOf } from "./long.js";

type Module = Monad<SubjectF>;

/** A loop over `items`. A branch ends early on a value that `stops`, so branches differ in length. */
interface Loop {
  readonly items: readonly unknown[];
  readonly f: (a: unknown) => Subject;
  readonly stops: (b: unknown) => boolean;
}

/** How far one branch has come: its turns, the values that `f` gave it, and the sum of the others. */
interface Progress {
  readonly turns: number;
  readonly seen: readonly unknown[];
  readonly sum: number;
  readonly done: boolean;
}

const begin = ({ items }: Loop): Progress => ({ turns: 0, seen: [], sum: 0, done: items.length === 0 });

function stepAt(M: Module, { items, f }: Loop, { turns, seen }: Progress): Subject {
  return isFiller(items[turns]) ? M.pure(items[turns]) : f(seen.length > 0 ? seen.at(-1) : items[turns]);
}

function after({ items, stops }: Loop, { turns, seen, sum }: Progress, b: unknown): Progress {
  const last = turns + 1 >= items.length;
  return isFiller(items[turns])
    ? { turns: turns + 1, seen, sum: sum + Number(b), done: last }
    : { turns: turns + 1, seen: [...seen, b], sum, done: last || stops(b) };
}

const resultOf = ({ turns, seen, sum }: Progress): unknown => (turns === 1 ? seen[0] : { turns, seen, sum });

function byTailRec(M: Module, loop: Loop, seed: unknown): Subject {
  // The seed and the result of a loop may be any value, so the first seed and the shortest results are plain ones.
  return M.tailRec(seed, (state): Subject<Either<unknown, unknown>> => {
    const progress = Object.is(state, seed) ? begin(loop) : (state as Progress);
    if (progress.done) return M.pure(right(seed));
    return M.map(stepAt(M, loop, progress), (b) => {
      const next = after(loop, progress, b);
      return next.done ? right(resultOf(next)) : left(next);
    });
  });
}

function* block($: Unwrap<SubjectF>, M: Module, loop: Loop) {
  let progress = begin(loop);
  while (!progress.done) progress = after(loop, progress, yield* $(stepAt(M, loop, progress)));
  return resultOf(progress);
}

function* counting($: Unwrap<SubjectF>, M: Module, size: number) {
  let count = 0;
  for (let turn = 0; turn < size; turn++) count = yield* $(M.pure(count + 1));
  return count === size;
}

/** The uses of `tailRec`, `gen` and `genFn`. */
export function turnUses(given: Given): Record<string, Use> {
  const stops = functionTo(fc.nat(3).map((n) => n === 3));
  const loop = { items: itemsOf(given), f: given.k, stops };
  const over = "a step for each of items (f, or pure from 100 up) until a value stops";
  return {
    tailRec: deeply(
      given,
      (M: Module, size) => M.tailRec(0, (n) => M.pure(n < size ? left(n + 1) : right(n === size))),
      use(`tailRec from seed, with ${over}`, { seed: given.a, ...loop }, (M: Module, values) =>
        byTailRec(M, values, values.seed),
      ),
    ),
    gen: deeply(
      given,
      (M: Module, size) => M.gen(($) => counting($, M, size)),
      use(`gen, with ${over}`, loop, (M: Module, values) => M.gen(($) => block($, M, values))),
    ),
    genFn: deeply(
      given,
      (M: Module, size) => M.genFn(counting)(M, size),
      use(
        `genFn, called with a and b, with ${over}`,
        { a: given.a, b: given.a, ...loop },
        (M: Module, values) =>
          M.genFn(function* ($, x: unknown, y: unknown) {
            return [x, yield* block($, M, values), y];
          })(values.a, values.b),
      ),
    ),
  };
}
