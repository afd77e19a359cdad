import { List, Option, pipe, State } from "preface";
import { expect, test } from "vitest";
import { testSteps } from "../../../../../test/support/programs.js";

const Counter = State.over();

testSteps(Counter, {
  effect: (n) => Counter.modify((s) => s * 2 + n),
  step: (n) => Counter.state((s) => [n, s + 1]),
  observe: Counter.run(1),
  resultOf: Counter.evaluate(0),
});

test("popping a stack, and pushing ten times that value", () => {
  const Stack = State.over();
  const pop = Stack.state(([top, ...rest]) => [top, rest]);
  const push = (n) => Stack.modify((stack) => [n, ...stack]);
  const timesTen = Stack.bind(pop, (top) => push(top * 10));
  expect(Stack.run(timesTen, Object.freeze([1, 2]))).toEqual([undefined, [10, 2]]);
});

test("get and set agree with each other", () => {
  const { get, set, keepRight, bind, run } = Counter;
  expect(run(keepRight(set(2), get), 1)).toEqual([2, 2]);
  expect(run(keepRight(set(2), set(3)), 1)).toEqual([undefined, 3]);
  expect(run(bind(get, set), 1)).toEqual([undefined, 1]);
  expect(run(Counter.gets(String), 1)).toEqual(["1", 1]);
});

test("undefined is a state like any other", () => {
  expect(Counter.run(Counter.get, undefined)).toEqual([undefined, undefined]);
  expect(pipe(Counter.set(undefined), Counter.execute(1))).toBe(undefined);
});

test("the state goes from left to right", () => {
  const label = (item) => Counter.state((n) => [item + n, n + 1]);
  expect(Counter.run(List.traverse(Counter)(["a", "b"], label), 0)).toEqual([["a0", "b1"], 2]);
});

test("a run inside a callback has a state of its own", () => {
  const nested = Counter.gets((outer) => [outer, Counter.execute(Counter.set(9), 0)]);
  expect(Counter.run(nested, 1)).toEqual([[1, 9], 1]);
});

test("bad input is named", () => {
  const { bind, get, map, run } = Counter;
  const notAStep = () => Option.none;
  expect(() => bind(1, notAStep)).toThrow("bind(m, f): m must be a step of this monad, but got 1");
  expect(() => map(get, undefined)).toThrow("map(m, f): f must be a function");
  expect(() => map(1)).toThrow("map(m, f): f must be a function");
  expect(() => Counter.modify(1)).toThrow("State.modify(f): f must be a function");
  expect(() => run(null, 0)).toThrow("State.run(m, state): m must be a step");
  expect(() => run(bind(get, notAStep), 0)).toThrow(/^State.run: a callback must give.*tagged "None"/);
  expect(() => run(Counter.state(Number), 0)).toThrow("State.state(f): what f gives must be a pair");
  expect(() => run(Counter.tailRec(0, Counter.pure), 0)).toThrow("tailRec: the value of each turn");
});
