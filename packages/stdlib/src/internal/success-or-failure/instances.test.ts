import { Either, Option, pipe, Result } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test, vi } from "vitest";
import { outcomeOptions } from "../../../../../test/support/laws.js";

describe.each([
  ["Option", Option, Option.some, () => Option.none],
  ["Result", Result, Result.ok, Result.error],
  ["Either", Either, Either.right, Either.left],
])("%s", (name, M, succeed, fail) => {
  const options = outcomeOptions(succeed, fail);
  test("is a lawful Monad", () => Laws.assert(Laws.monad(M.Monad, options)));
  test("is a lawful Traversable", () => Laws.assert(Laws.traversable(M.Traversable, options)));
  test("is a lawful Alt", () => Laws.assert(Laws.alt(M.Alt, options)));
  test("is a rigid Selective", () => Laws.assert(Laws.selective(M.Selective, { ...options, rigid: true })));

  test("combine keeps the first success, or else the last failure", () => {
    expect(M.Alt.reduceNonEmpty([fail("a"), succeed(1), succeed(2)])).toEqual(succeed(1));
    expect(M.Alt.combine(fail("a"), fail("b"))).toEqual(fail("b"));
    expect(() => M.Alt.combine(succeed(1), 2)).toThrow(new RegExp(`^${name}.*but got 2`));
  });

  test("invmap converts forwards", () => {
    expect(M.Invariant.invmap(succeed(1), String, Number)).toEqual(succeed("1"));
  });

  test("Do, bindAs and mapAs build a record", () => {
    const built = pipe(
      M.Do,
      M.bindAs("a", () => succeed(2)),
      M.mapAs("b", ({ a }) => a * 10),
      M.bindAs("a", ({ a, b }) => succeed(a + b)),
    );
    expect(built).toEqual(succeed({ a: 22, b: 20 }));
    expect(M.Do).toEqual(succeed({}));
    expect(Object.isFrozen(M.Do) && Object.isFrozen(M.getOrElse(M.Do, () => []))).toBe(true);
  });

  test("bindAs stops at the first failure", () => {
    const later = vi.fn();
    const failed = M.bindAs(M.Do, "a", () => fail("e"));
    expect(pipe(failed, M.bindAs("b", later), M.mapAs("c", later))).toEqual(fail("e"));
    expect(later).not.toHaveBeenCalled();
  });

  test("a field named __proto__ is an ordinary field", () => {
    const scope = M.getOrElse(
      M.bindAs(M.Do, "__proto__", () => succeed({ x: 1 })),
      () => ({}),
    );
    expect(Object.entries(scope)).toEqual([["__proto__", { x: 1 }]]);
    expect(scope.x).toBeUndefined();
  });

  test("bindAs names a callback that gives a plain value", () => {
    expect(() => M.bindAs(M.Do, "a", () => 1)).toThrow(`${name}.bindAs: what f gives must be`);
  });
});

test("Option is a MonadPlus with left catch", () => {
  const claims = { choice: "leftCatch", rightDistribution: true, absorption: "both" };
  const options = outcomeOptions(Option.some, () => Option.none);
  return Laws.assert(Laws.monadPlus(Option.MonadPlus, { ...options, ...claims }));
});

test.each([
  ["Result", Result.Bifunctor, Result.ok, Result.error],
  ["Either", Either.Bifunctor, Either.right, Either.left],
])("the first side of %s.Bifunctor is the failure", (_, { bimap }, succeed, fail) => {
  const both = bimap((text) => text.length, String);
  expect([fail("abc"), succeed(1)].map(both)).toEqual([fail(3), succeed("1")]);
});
