import * as fc from "fast-check";
import { Make } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";
import { broken } from "../../../../test/support/laws.js";
import { cell } from "./cell.js";
import { current, Ref } from "./ref.js";
import { watch } from "./watch.js";

const switches = [cell(0), cell(0)];

/** A generated Ref follows one of two switches. Two Refs are equal if a watcher sees the same as they flip. */
const options = {
  arbitrary: (value) =>
    fc
      .tuple(fc.nat(1), fc.tuple(value, value))
      .map(([which, values]) => ({ read: (track) => values[switches[which].read(track)] })),
  observe: (ref) => {
    const { seen, stop } = history(ref);
    const moments = [0, 1, 0, 1].map((which) => {
      switches[which].update((position) => 1 - position);
      return seen.at(-1);
    });
    stop();
    return moments;
  },
};

function history(ref) {
  const seen = [];
  return { seen, stop: watch(ref, (value) => seen.push(value)) };
}

test("Ref passes the monad laws", async () => {
  expect(await broken(Laws.monad(Ref, options), { numRuns: 40 })).toEqual([]);
});

test("the laws catch a bind that does not follow the inner Ref", async () => {
  const Deaf = Make.Monad.viaPureAndBind({
    pure: Ref.pure,
    bind: (ref, f) => ({ read: (track) => current(f(ref.read(track))) }),
  });
  expect(await broken(Laws.monad(Deaf, options).slice(0, 2))).toEqual(["Monad: left identity"]);
});

test("a watcher hears each new value once, until it is stopped", () => {
  const n = cell(1);
  const { seen, stop } = history(Ref.map(n, (n) => n > 2));
  for (const next of [2, 3, 4]) n.set(next);
  stop();
  n.set(0);
  expect(seen).toEqual([false, true]);
});

test("two paths from one cell never show half of a change", () => {
  const n = cell(1);
  const { seen } = history(Ref.all([Ref.map(n, (n) => n * 10), Ref.map(n, (n) => -n)]));
  n.set(2);
  expect(seen).toEqual([
    [10, -1],
    [20, -2],
  ]);
});

test("a block depends only on the branch that it took", () => {
  const [useLeft, left, right] = [cell(true), cell("a"), cell("x")];
  const { seen } = history(
    Ref.gen(function* ($) {
      return [yield* $((yield* $(useLeft)) ? left : right)];
    }),
  );
  right.set("y");
  useLeft.set(false);
  left.set("b");
  right.set("z");
  expect(seen).toEqual([["a"], ["y"], ["z"]]);
});

test("a watcher that writes a cell ends before it is run again", () => {
  const n = cell(0);
  const ends = [];
  watch(n, (value) => {
    if (value < 2) n.set(value + 1);
    ends.push(value);
  });
  expect(ends).toEqual([0, 1, 2]);
});

test("a watcher that throws does not stop later changes", () => {
  const n = cell(0);
  const { seen } = history(n);
  watch(n, (value) => {
    if (value === 1) throw new Error("one");
  });
  expect(() => n.set(1)).toThrow("one");
  n.set(2);
  expect(seen).toEqual([0, 1, 2]);
});
