import { List, Make, Option } from "preface";
import { describe, expect, test, vi } from "vitest";

const { pure, bind, map } = List.Monad.Core;
const choice = { combine: List.concat, neutral: [] };
const names = ["tailRec", "all", "replace", "asVoid", "keepLeft", "tap", "gen", "genFn", "forEach", "mapAs"];
const own = Object.fromEntries(names.map((name) => [name, () => "mine"]));
const P = Make.Monad.viaPureAndBind({ pure, bind, singleShot: true, ...own });

/** The overrides of `P` that a module no longer uses. */
const lost = (M) =>
  names.filter((name) => {
    try {
      return (
        M[name](
          () => [],
          name === "mapAs" ? "name" : () => [],
          () => [],
        ) !== "mine"
      );
    } catch (error) {
      return !/must be an iterable/.test(error.message) || M[name]([], () => []) !== "mine";
    }
  });

describe("an over… builder derives again only what follows from", () => {
  test.each([
    ["asVoid", ["asVoid"]],
    ["replace", ["replace", "asVoid", "tap"]],
    ["map", ["replace", "asVoid", "mapAs"]],
    ["lift2", ["all", "keepLeft"]],
    ["gen", ["gen", "genFn"]],
    ["tailRec", ["tailRec", "gen", "genFn", "forEach"]],
  ])("%s", (name, expected) => {
    const M = Make.MonadPlus.overMonad(P, { ...choice, [name]: List.Monad[name] });
    expect([lost(M), M.singleShot]).toEqual([expected, true]);
  });

  test("bind, which is everything", () => {
    const M = Make.MonadPlus.overMonad(P, { ...choice, bind });
    expect([lost(M), M.singleShot]).toEqual([names, undefined]);
  });
});

test("a replaced member reaches what the weaker module had derived", () => {
  const Core = Make.Monad.coreViaPureAndBind({ pure, bind });
  const Operation = Make.Monad.operation(Core);
  const staged = Make.Monad.via({
    Core,
    Operation,
    Infix: Make.Monad.infix(Core, Operation),
    Syntax: Make.Monad.syntax(Core, Operation),
  });
  for (const weaker of [Make.Monad.viaPureAndBind({ pure, bind }), staged]) {
    const counting = vi.fn(map);
    const M = Make.MonadPlus.overMonad(weaker, { ...choice, map: counting });
    expect([M.lift([1], String), M.keepLeft([1], [2]), M.tap([1], pure)]).toEqual([["1"], [1], [1]]);
    expect(counting).toHaveBeenCalledTimes(3);
  }
});

test("a member that was replaced by spreading a module is kept", () => {
  expect(Make.MonadPlus.overMonad({ ...Option.Monad, keepLeft: () => "mine" }, choice).keepLeft(1, 2)).toBe(
    "mine",
  );
});

test.each([
  ["Monad", List.Monad],
  ["MonadPlus", List.MonadPlus],
])(
  "the parts of a %s may be written without the loops",
  (name, { Core, Operation: whole, Infix, Syntax }) => {
    const loops = /^(defer|forEach|foldM|replicate|optional|many1?|sepBy1?|chainLeft)$/;
    const Operation = Object.fromEntries(Object.entries(whole).filter(([member]) => !loops.test(member)));
    const M = Make[name].via({ Core, Operation, Infix, Syntax });
    expect(M.replicate([1, 2], 1)).toEqual([[1], [2]]);
    expect(Object.keys(M.Operation)).toEqual(Object.keys(whole));
    expect(Object.keys(Make[name].syntax(Core, Operation))).toEqual(Object.keys(Syntax));
  },
);
