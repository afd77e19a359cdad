import { List, Make, Option, pipe } from "preface";
import { expect, test } from "vitest";
import { Closure, logs } from "../../../../test/support/laws.js";
import { countLeft, countRight, testSteps } from "../../../../test/support/programs.js";

const Say = Make.FreeMonad.overFunctor({ map: ({ text, next }, f) => ({ text, next: f(next) }) });
const say = (text, next) => Say.perform({ text, next });
const observe = (program) => Say.toMonad(Closure)(program, ({ text, next }) => logs(text, next))("");

testSteps(Say, { effect: say, step: (n) => say("", n), observe, resultOf: (m) => observe(m)[0] });

const Tree = Make.FreeMonad.overFunctor(List.Functor);

test("toMonad performs the instructions in written order", () => {
  expect(observe(Say.all([say("a", 1), say("b", 2)]))).toEqual([[1, 2], "ab"]);
  const first = Tree.toMonad(Option.Monad)((branches) => Option.fromNullable(branches[0]));
  expect(pipe(Tree.keepRight(Tree.perform([]), Tree.pure(1)), first)).toEqual(Option.none);
});

test("run folds every branch, from the ends back", () => {
  const tree = Tree.gen(function* ($) {
    const n = yield* $(Tree.perform([0, 1, 2]));
    return `${n}${yield* $(Tree.perform(["p", "q"].slice(0, n)))}`;
  });
  const seen = [];
  const collapse = (branches) => {
    seen.push(branches.length);
    return `(${branches.join(" ")})`;
  };
  expect(Tree.run(tree, collapse)).toBe("(() (1p) (2p 2q))");
  expect(seen).toEqual([0, 1, 2, 3]);
});

test.each([
  ["left", countLeft],
  ["right", countRight],
])("run needs no stack for instructions that hold data, nested %s", (_, count) => {
  const program = count(Say, 100_000, (n) => say("", n));
  expect(Say.run(program, ({ next }) => next + 1)).toBe(200_000);
});

test("run follows an instruction that holds a function only where collapse calls it", () => {
  const Ask = Make.FreeMonad.overFunctor({ map: (reply, f) => (answer) => f(reply(answer)) });
  const ask = Ask.perform((answer) => answer);
  const product = Ask.lift2(ask, ask, (a, b) => a * b);
  expect(Ask.run(product, () => "never")).toBe("never");
  expect(Ask.run(product, (reply) => reply(3))).toBe(9);
  expect(Ask.run(product, (reply) => reply(1) + reply(2))).toBe(9);
});

test("bad input is named", () => {
  expect(() => Make.FreeMonad.overFunctor({})).toThrow(/Make.FreeMonad.overFunctor.*map/);
  expect(() => Tree.run([1], Math.max)).toThrow("FreeMonad.run(program, collapse): program must be a step");
  expect(() => Tree.toMonad(List.Monad)(Tree.pure(1), {})).toThrow("interpreter must be a function");
});
