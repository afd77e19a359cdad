import * as fc from "fast-check";
import { Either } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";
import { broken } from "./laws.js";

export const million = 1_000_000;

/** Counts to `n` by a loop of `bind`, which nests to the left. `step` makes a step out of each number. */
export function countLeft(M, n, step = M.pure) {
  const next = (count) => step(count + 1);
  let m = M.pure(0);
  for (let index = 0; index < n; index++) m = M.bind(m, next);
  return m;
}

/** Counts to `n` by recursion, which nests to the right. */
export function countRight(M, n, step = M.pure) {
  const from = (count) => (count === n ? M.pure(count) : M.bind(step(count + 1), from));
  return from(0);
}

/**
 * The tests that every monad made of programs must pass. `effect(n)` is a step with some effect, `observe` runs a
 * step to plain data, and `resultOf` runs one to its value.
 */
export function testSteps(M, { effect, observe, resultOf, step = M.pure }) {
  const arbitrary = (value) => fc.tuple(fc.nat(5), value).map(([n, a]) => M.replace(effect(n), a));
  const options = { arbitrary, observe };

  test("its instances are lawful", async () => {
    const laws = [
      ...Laws.monad(M, options),
      ...Laws.selective(M.Selective, { ...options, rigid: true }),
      ...Laws.invariant(M.Invariant, options),
    ];
    expect(await broken(laws, { numRuns: 15 })).toEqual([]);
  });

  test.each([
    ["left", countLeft],
    ["right", countRight],
  ])("a million binds, nested %s", (_, count) => {
    // Only some steps have an effect, which keeps the test quick; there are still more than a call stack holds.
    expect(resultOf(count(M, million, (n) => (n % 40 === 0 ? step(n) : M.pure(n))))).toBe(million);
  });

  test("tailRec and gen go on for longer than the call stack is deep", () => {
    const loop = M.tailRec(0, (n) => M.pure(n < 20_000 ? Either.left(n + 1) : Either.right(n)));
    const block = M.gen(function* ($) {
      let total = yield* $(loop);
      for (let index = 0; index < 20_000; index++) total += yield* $(M.pure(1));
      return total;
    });
    expect(resultOf(block)).toBe(40_000);
  });

  test("one block, run twice, makes two independent runs", () => {
    let starts = 0;
    const block = M.gen(function* ($) {
      starts++;
      const seen = [yield* $(step(1))];
      seen.push(yield* $(step(2)));
      return seen;
    });
    expect(starts).toBe(0);
    expect([resultOf(block), resultOf(block), starts]).toEqual([[1, 2], [1, 2], 2]);
  });
}
