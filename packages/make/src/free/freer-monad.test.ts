import { List, Make, pipe, Result } from "preface";
import { describe, expect, test } from "vitest";
import { Closure, logs } from "../../../../test/support/laws.js";
import { countLeft, million, testSteps } from "../../../../test/support/programs.js";

const P = Make.FreerMonad.over();
const echo = (n) => P.perform({ _tag: "Echo", n });

testSteps(P, {
  effect: echo,
  step: echo,
  observe: (m) => P.toMonad(Closure)(m, { Echo: ({ n }) => logs(n, n) })(""),
  resultOf: (m) => P.toMonad(Closure)(m, { Echo: ({ n }) => Closure.pure(n) })("")[0],
});

const pair = P.gen(function* ($) {
  return [yield* $(echo(1)), yield* $(echo(2))];
});

test("run answers a million instructions", () => {
  expect(P.run(countLeft(P, million, echo), { Echo: ({ n }) => n })).toBe(million);
});

test("a handler may resume never, once or many times", () => {
  const listed = P.map(pair, (numbers) => [numbers.join()]);
  expect(P.handle(listed, { Echo: ({ n }) => [`stopped at ${n}`] })).toEqual(["stopped at 1"]);
  expect(P.handle(listed, { Echo: ({ n }, resume) => resume(n * 10) })).toEqual(["10,20"]);
  const both = P.handle({ Echo: ({ n }, resume) => [...resume(n), ...resume(-n)] });
  expect(pipe(listed, both)).toEqual(["1,2", "1,-2", "-1,2", "-1,-2"]);
});

test("a handler may resume later", async () => {
  const later = { Echo: ({ n }, resume) => Promise.resolve(n).then(resume) };
  expect(await P.handle(pair, later)).toEqual([1, 2]);
});

test("handle needs no stack for binds, only for instructions", () => {
  expect(P.handle(P.keepRight(echo(0), countLeft(P, 100_000)), { Echo: (_, resume) => resume() })).toBe(
    100_000,
  );
});

test("toMonad stops where the target monad does", () => {
  const asked = [];
  const refuse = ({ n }) => {
    asked.push(n);
    return Result.error("no");
  };
  expect([P.toMonad(Result.Monad)(pair, { Echo: refuse }), asked]).toEqual([Result.error("no"), [1]]);
});

describe.each([
  ["run", P.run, () => 7],
  ["handle", P.handle, (_, resume) => resume(7)],
  ["toMonad", (program, handlers) => P.toMonad(List.Monad)(program, handlers)[0], () => [7]],
])("%s finds a handler", (name, interpret, seven) => {
  test.each(["constructor", "__proto__", "toString"])("for the tag %s only if the user wrote one", (tag) => {
    const program = P.perform({ _tag: tag });
    expect(interpret(program, { [tag]: seven })).toBe(7);
    const missing = `FreerMonad.${name}: there is no handler for the instruction tagged "${tag}"`;
    expect(() => interpret(program, {})).toThrow(missing);
    expect(() => interpret(program, new (class {})())).toThrow(missing);
  });

  test("among the methods of a class, and keeps its this", () => {
    class Handlers {
      answer = seven;
      Echo(...args) {
        return this.answer(...args);
      }
    }
    expect(interpret(echo(1), new Handlers())).toBe(7);
  });
});

test("bad input is named", () => {
  expect(() => P.perform("Read")).toThrow(
    'FreerMonad.perform: the instruction must be an object with a string "_tag"',
  );
  expect(() => P.run(pair, () => 1)).toThrow("handlers must be a record with one handler for each tag");
  expect(() => P.run(pair, { Echo: 1 })).toThrow("its place holds 1, not a function");
  expect(() => P.toMonad(List.Functor.Core)).toThrow("FreerMonad.toMonad");
});
