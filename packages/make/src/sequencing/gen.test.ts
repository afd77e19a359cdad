import { Either, List, Make, Option, Result } from "preface";
import { describe, expect, test } from "vitest";
import { Closure, logs } from "../../../../test/support/laws.js";

const listCore = { pure: (a) => [a], bind: (xs, f) => xs.flatMap((x) => f(x)) };

test("a block resumes many times, in order", () => {
  const pairs = List.gen(function* ($) {
    return [yield* $([1, 2]), yield* $(["p", "q"])];
  });
  expect(pairs).toEqual([
    [1, "p"],
    [1, "q"],
    [2, "p"],
    [2, "q"],
  ]);
});

test("a block over a lazy monad waits to be run, and each run is its own", () => {
  let starts = 0;
  const block = Closure.gen(function* ($) {
    starts++;
    const seen = [];
    for (const letter of "ab") seen.push(yield* $(logs(letter, letter)));
    return seen;
  });
  expect(starts).toBe(0);
  expect([block("1"), block("2")]).toEqual([
    [["a", "b"], "1ab"],
    [["a", "b"], "2ab"],
  ]);
  expect(starts).toBe(2);
});

test("genFn passes its arguments on", () => {
  const shout = Closure.genFn(function* ($, text, n) {
    return yield* $(logs(text, n));
  });
  expect(shout("hi", 2)("")).toEqual([2, "hi"]);
});

test("one $(step) can be run twice", () => {
  const twice = Closure.gen(function* ($) {
    const step = $(logs("a", 1));
    return (yield* step) + (yield* step);
  });
  expect(twice("")).toEqual([2, "aa"]);
});

test("singleShot throws on a second resumption", () => {
  const Once = Make.Monad.viaPureAndBind({ ...listCore, singleShot: true });
  const draw = Once.genFn(function* ($, xs) {
    return yield* $(xs);
  });
  expect(draw([1])).toEqual([1]);
  expect(() => draw([1, 2])).toThrow(/second time.*singleShot/);
});

test("a block that goes another way on replay is reported", () => {
  let runs = 0;
  const unstable = function* ($) {
    return runs++ === 0 ? yield* $([1, 2]) : 0;
  };
  expect(() => List.gen(unstable)).toThrow("another path when replayed");
});

describe.each([
  ["a derived gen", Make.Monad.viaPureAndBind({ pure: Option.some, bind: Option.bind }), Option.some],
  ["List.gen", List, List.pure],
  ["Option.gen", Option, Option.some],
  ["Result.gen", Result, Result.ok],
  ["Either.gen", Either, Either.right],
])("%s shows the right form", (_, M, pure) => {
  test.each([
    [
      "for no star",
      function* ($) {
        yield $(pure(1));
      },
    ],
    [
      "for no star and no $",
      function* () {
        yield pure(1);
      },
    ],
    [
      "for no $",
      function* () {
        yield* pure(1);
      },
    ],
    [
      "for an async body",
      async function* ($) {
        yield* $(pure(1));
      },
    ],
    ["for a plain function", () => pure(1)],
    ["for a function that gives nothing", () => undefined],
  ])("%s", (_, body) => {
    expect(() => M.gen(body)).toThrow("yield* $(step)");
    expect(() => M.genFn(body)()).toThrow("yield* $(step)");
  });

  test("but lets the block's own exception through untouched", () => {
    const mine = new TypeError("mine");
    const thrower = function* () {
      throw mine;
    };
    expect(Result.tryCatch(() => M.gen(thrower)).error).toBe(mine);
  });
});
