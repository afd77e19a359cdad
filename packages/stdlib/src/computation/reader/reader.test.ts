import { pipe, Reader } from "preface";
import { expect, test } from "vitest";
import { countLeft, testSteps } from "../../../../../test/support/programs.js";

// Reader's flat functions, with the Monad's operators and parts behind them.
testSteps(
  { ...Reader.Monad, ...Reader },
  {
    effect: (n) => Reader.local(Reader.ask(), (outer) => outer + n),
    step: (n) => Reader.asks((one) => n * one),
    observe: (m) => Reader.run(Reader.all([m, Reader.ask()]), 1),
    resultOf: Reader.run(1),
  },
);

test("twice the environment, then plus the environment plus 10", () => {
  const sum = pipe(
    Reader.asks((n) => n * 2),
    Reader.bind((twice) => Reader.asks((n) => twice + n + 10)),
  );
  expect(Reader.run(sum, 5)).toBe(25);
});

test("local changes the environment for its own step alone", () => {
  const ask = Reader.ask();
  const deeper = Reader.local((n) => n + 1);
  expect(Reader.run(Reader.all([ask, deeper(Reader.all([deeper(ask), ask])), ask]), 0)).toEqual([
    0,
    [2, 1],
    0,
  ]);
});

test("local nests to any depth", () => {
  let m = Reader.ask();
  for (let depth = 0; depth < 50_000; depth++) m = Reader.local(m, (n) => n + 1);
  expect(Reader.run(m, 0)).toBe(50_000);
});

test("Reader.Monad and the flat functions make the same steps", () => {
  expect(Reader.run(countLeft(Reader.Monad, 3, Reader.pure), undefined)).toBe(3);
});

test("each run of Do has a record of its own", () => {
  Reader.run(Reader.Do, 0).changed = true;
  expect(Reader.run(Reader.Do, 0)).toEqual({});
});

test("bad input is named", () => {
  expect(() => Reader.asks("port")).toThrow("Reader.asks(f): f must be a function");
  expect(() => Reader.local(Reader.ask(), 1)).toThrow("Reader.local(m, f): f must be a function");
  expect(() => Reader.run((n) => n, 1)).toThrow("Reader.run(m, environment): m must be a step");
});
