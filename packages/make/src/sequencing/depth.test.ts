import { Either, List, Make, Option } from "preface";
import { describe, expect, test, vi } from "vitest";
import { Closure, closureCore, logs } from "../../../../test/support/laws.js";

const million = 1_000_000;
const indices = (n) => Array.from({ length: n }, (_, i) => i);
const Eager = Make.Monad.viaPureAndBind({ pure: (a) => ({ a }), bind: (m, f) => f(m.a) });

describe.each([
  ["a closure-based monad", Closure, (m) => m("")[0]],
  ["an eager monad", Eager, (m) => m.a],
])("a million steps in %s", (_, M, run) => {
  test("by tailRec", () => {
    expect(run(M.tailRec(0, (n) => M.pure(n < million ? Either.left(n + 1) : Either.right(n))))).toBe(
      million,
    );
  });

  test("by gen", () => {
    const count = M.gen(function* ($) {
      let n = 0;
      while (n < million) n += yield* $(M.pure(1));
      return n;
    });
    expect(run(count)).toBe(million);
  });

  test.each(["traverse", "traverseM"])("by %s", (name) => {
    const values = run(List[name](M)(indices(million), M.pure));
    expect(values.length === million && values.every((value, index) => value === index)).toBe(true);
  });
});

test.each(["traverse", "traverseM"])("%s calls bind in proportion to the length", (name) => {
  const bindsFor = (n) => {
    let binds = 0;
    const M = Make.Monad.viaPureAndBind({
      pure: Option.some,
      bind: (m, f) => {
        binds++;
        return Option.bind(m, f);
      },
    });
    List[name](M)(indices(n), Option.some);
    return binds;
  };
  expect(bindsFor(50_000) / bindsFor(5_000)).toBeCloseTo(10, 0);
});

describe("a user's Traversable, written as a plain loop", () => {
  // It calls `f` from last to first, though its effects run from first to last.
  const Linked = Make.Traversable.viaTraverse({
    traverse: (G) => (xs, f) =>
      xs.reduceRight((rest, x) => G.lift2(f(x), rest, (head, tail) => ({ head, tail })), G.pure(null)),
  });

  test("gets a traverseM that follows the order of its effects", () => {
    expect(Linked.traverseM(Closure)(["a", "b"], (x) => logs(x, x + x))("")).toEqual([
      { head: "aa", tail: { head: "bb", tail: null } },
      "ab",
    ]);
  });

  test("gets a traverseM and folds that are safe at any length", () => {
    expect(Linked.traverseM(Closure)(indices(100_000), closureCore.pure)("")[0].tail.head).toBe(1);
    expect(Linked.length(indices(100_000))).toBe(100_000);
  });
});

test.each([
  ["traverse", [1, 2, 3]],
  ["traverseM", [1, 2]],
])("after a failure, %s has called f on %j", (name, called) => {
  const derived = Make.Traversable.viaTraverse({ traverse: List.Traversable.traverse });
  for (const T of [List, derived]) {
    const f = vi.fn((n) => (n === 2 ? Option.none : Option.some(n)));
    expect(T[name](Option.Monad)([1, 2, 3], f)).toEqual(Option.none);
    expect(f.mock.calls).toEqual(called.map((n) => [n]));
  }
});

test("a Foldable from either core folds a long container", () => {
  const viaFoldMap = Make.Foldable.viaFoldMap({
    foldMapWith: (xs, neutral, combine, f) => xs.reduce((sum, x) => combine(sum, f(x)), neutral),
  });
  const viaFoldRight = Make.Foldable.viaFoldRight({ foldRight: List.foldRight });
  for (const F of [viaFoldMap, viaFoldRight]) {
    expect(F.foldLeft(indices(50_000), 0, (_, n) => n)).toBe(49_999);
    expect(F.foldRight(indices(50_000), 1, (n) => n)).toBe(0);
    expect(F.foldMap(indices(50_000), List.Monoid(), List.pure)).toHaveLength(50_000);
  }
});

test("tailRec says what a turn must give", () => {
  expect(() => Eager.tailRec(0, Eager.pure)).toThrow("tailRec: the value of each turn must be a Left");
});
