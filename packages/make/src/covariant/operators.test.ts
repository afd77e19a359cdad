import { Either, List, Make, Option, pipe } from "preface";
import { describe, expect, test } from "vitest";
import { Closure, logs } from "../../../../test/support/laws.js";

const { left, right } = Either;
const double = (n) => n * 2;
const negate = (n) => -n;
const [a, b, f] = [logs("a", 1), logs("b", 5), logs("f", double)];
const [yes, no] = [logs("y", true), logs("n", false)];
const k = (n) => logs("k", n + 10);
const h = (n) => logs("h", n * 3);

/** Tries each row, `[member, arguments, expected]`, in both calling forms, and that no operator lacks a row. */
function table(M, observe, rows, operators = []) {
  test.each(rows)("%s (%#)", (member, [first, ...rest], expected) => {
    expect(observe(M[member](first, ...rest), member)).toEqual(expected);
    if (rest.length > 0) expect(observe(pipe(first, M[member](...rest)), member)).toEqual(expected);
  });
  test("every operator has a row", () => {
    expect(rows.map(([member]) => member)).toEqual(expect.arrayContaining(operators));
  });
}
const addedTo = (weaker, M) => Object.keys(M.Infix).filter((operator) => !(operator in weaker));

describe("Monad: value and order of effects", () => {
  const run = (step, member) => ([">=>", "<=<"].includes(member) ? step(1) : step)("");
  table(
    Closure,
    run,
    [
      ["<$>", [double, b], [10, "b"]],
      ["<&>", [b, double], [10, "b"]],
      ["<$", [0, b], [0, "b"]],
      ["$>", [b, 0], [0, "b"]],
      ["<*>", [f, b], [10, "fb"]],
      ["<**>", [b, f], [10, "bf"]],
      ["<*", [a, b], [1, "ab"]],
      ["*>", [a, b], [5, "ab"]],
      [">>=", [a, k], [11, "ak"]],
      ["=<<", [k, a], [11, "ak"]],
      [">|=", [b, double], [10, "b"]],
      ["=|<", [double, b], [10, "b"]],
      [">=>", [k, h], [33, "kh"]],
      ["<=<", [k, h], [13, "hk"]],
      [">>", [a, b], [5, "ab"]],
      ["<<", [a, b], [1, "ab"]],
      ["asVoid", [a], [undefined, "a"]],
      ["tap", [a, k], [1, "ak"]],
    ],
    Object.keys(Closure.Infix),
  );
});

describe("Selective: value and order of effects", () => {
  const M = Make.Selective.fromMonad(Closure);
  const positive = (n) => logs(`${n}`, n > 0);
  table(
    M,
    (step) => step(""),
    [
      ["<*?", [logs("e", left(4)), f], [8, "ef"]],
      ["<*?", [logs("e", right(4)), f], [4, "e"]],
      ["<||>", [yes, no], [true, "y"]],
      ["<||>", [no, yes], [true, "ny"]],
      ["<&&>", [yes, no], [false, "yn"]],
      ["<&&>", [no, yes], [false, "n"]],
      ["branch", [logs("e", left(4)), f, logs("g", negate)], [8, "ef"]],
      ["branch", [logs("e", right(4)), f, logs("g", negate)], [-4, "eg"]],
      ["ifElse", [yes, a, b], [1, "ya"]],
      ["ifElse", [no, a, b], [5, "nb"]],
      ["bindBool", [yes, (value) => logs(`${value}`, value)], [true, "ytrue"]],
      ["bindBool", [no, (value) => logs(`${value}`, value)], [false, "nfalse"]],
      ["when", [yes, a], [undefined, "ya"]],
      ["when", [no, a], [undefined, "n"]],
      ["exists", [[0, 0, 3, 4, 0], positive], [true, "003"]],
      ["exists", [[], positive], [false, ""]],
      ["forAll", [[1, 2, 0, 4, 5], positive], [false, "120"]],
      ["forAll", [[], positive], [true, ""]],
      ["whileTrue", [(log) => [log.length < 3, `${log}w`]], [undefined, "wwww"]],
    ],
    addedTo(Closure, M),
  );

  test("whileTrue, exists and forAll keep the stack flat", () => {
    expect(M.whileTrue((n) => [n < 200_000, n + 1])(0)).toEqual([undefined, 200_001]);
    const items = Array.from({ length: 50_000 }, (_, index) => index);
    expect(M.forAll(items, () => (n) => [true, n + 1])(0)).toEqual([true, 50_000]);
    expect(M.exists(items, () => (n) => [false, n + 1])(0)).toEqual([false, 50_000]);
  });

  test("only a Selective from a Monad has whileTrue", () => {
    expect(Make.Selective.overApplicativeViaSelect(Closure, { select: M.select })).not.toHaveProperty(
      "whileTrue",
    );
    expect(() => Make.Selective.fromMonad(Closure.Core)).toThrow("must be a Monad");
  });

  test("select names a value that is not an Either", () => {
    expect(() => M.select(a, f)("")).toThrow("select: expected a Left or a Right, but got 1");
  });
});

describe("MonadPlus: value and order of outcomes", () => {
  const M = List.MonadPlus;
  table(
    M,
    (outcomes) => outcomes,
    [
      ["<|>", [[1, 2], [3]], [1, 2, 3]],
      ["times", [[1, 2], 3], [1, 2, 1, 2, 1, 2]],
      ["times", [[1], 0], []],
      ["timesNonEmpty", [[1], 2], Option.some([1, 1])],
      ["timesNonEmpty", [[1], -1], Option.none],
      ["reduce", [[[1], [], [2, 3]]], [1, 2, 3]],
      ["reduce", [[]], []],
      ["guard", [true], [undefined]],
      ["guard", [false], []],
      ["filter", [[3, 1, 2], (n) => n > 1], [3, 2]],
    ],
    addedTo(Closure, M),
  );

  test("guard prunes a search", () => {
    const pairs = M.gen(function* ($) {
      const [x, y] = [yield* $([1, 2, 3]), yield* $([1, 2, 3])];
      yield* $(M.guard(x + y === 4));
      return [x, y];
    });
    expect(pairs).toEqual([
      [1, 3],
      [2, 2],
      [3, 1],
    ]);
  });

  test.each([
    ["guard", [1], "condition must be a boolean"],
    ["times", [[1], 1.5], "n must be a whole number"],
    ["reduceNonEmpty", [[]], "must be an array with at least one item"],
  ])("%s refuses bad input", (member, args, message) => {
    expect(() => M[member](...args)).toThrow(message);
  });
});

describe("Comonad: value, and whose shape is kept", () => {
  const M = Make.Comonad.viaExtend({
    extract: (xs) => xs[0],
    extend: (xs, read) => xs.map((_, index) => read(xs.slice(index))),
  });
  const total = (xs) => xs.reduce((x, y) => x + y);
  const run = (w) => (typeof w === "function" ? w([1, 2, 3]) : w);
  table(
    M,
    run,
    [
      ["=>>", [[1, 2, 3], total], [6, 5, 3]],
      ["<<=", [total, [1, 2, 3]], [6, 5, 3]],
      ["=>=", [total, String], "6,5,3"],
      ["=<=", [String, total], "6,5,3"],
      [
        "<@>",
        [
          [double, negate],
          [1, 2, 3],
        ],
        [2, 4, 6],
      ],
      [
        "<@@>",
        [
          [1, 2, 3],
          [double, negate],
        ],
        [2, 4, 6],
      ],
      [
        "@>",
        [
          [1, 2, 3],
          [8, 9],
        ],
        [8, 8, 8],
      ],
      [
        "<@",
        [
          [1, 2, 3],
          [8, 9],
        ],
        [1, 1],
      ],
      ["lift2", [[1, 2, 3], [10, 20], (x, y) => x - y], [-9, -19]],
      ["lift3", [[1, 2], [3, 4], [5, 6], (x, y, z) => `${x}${y}${z}`], ["135", "136"]],
      [
        "extendAs",
        [[{ x: 1 }, { x: 2 }], "rest", (w) => w.length],
        [
          { x: 1, rest: 2 },
          { x: 2, rest: 1 },
        ],
      ],
    ],
    addedTo(Closure, M),
  );
});
