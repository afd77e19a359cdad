import * as fc from "fast-check";
import { List, Monoids, pipe, Result, Validate, Validation } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test, vi } from "vitest";
import { broken, outcomeOptions } from "../../../../../test/support/laws.js";

const Texts = Validation.over(List.Monoid());

describe.each([
  ["Validate", Validate],
  ["Validation.over(a list)", Texts],
])("%s", (_, M) => {
  const fail = (...errors) => M.invalid(errors);
  const options = outcomeOptions(M.valid, fail);

  test("its instances are lawful", async () => {
    const laws = [
      ...Laws.selective(M.Selective, options),
      ...Laws.monad(M.Monad, options),
      ...Laws.alt(M.Alt, options),
      ...Laws.traversable(M.Traversable, options),
      ...Laws.invariant(M.Invariant, options),
    ];
    expect(await broken(laws, { numRuns: 30 })).toEqual([]);
  });

  test("traverse calls f on a, b and c, and reports b's error and then c's", () => {
    const f = vi.fn((name) => (name === "a" ? M.valid(name) : fail(name)));
    expect(M.traverse(["a", "b", "c"], f)).toEqual(fail("b", "c"));
    expect(f.mock.calls).toEqual([["a"], ["b"], ["c"]]);
    expect(List.traverse(M.Applicative)(["a", "b", "c"], f)).toEqual(fail("b", "c"));
  });

  test("all and apply keep every error, in written order", () => {
    expect(M.all({ z: fail(1, 2), y: M.valid(0), x: fail(3) })).toEqual(fail(1, 2, 3));
    expect(M.all({ a: M.valid(1), b: M.valid(undefined) })).toEqual(M.valid({ a: 1, b: undefined }));
    expect(M.apply(fail("f"), fail("a"))).toEqual(fail("f", "a"));
  });

  test("the Monad stops at the first error, even as an Applicative", () => {
    expect(List.traverse(M.Monad)(["b", "c"], (name) => fail(name))).toEqual(fail("b"));
  });

  test("only the chosen branch reports", () => {
    const { ifElse } = M.Selective;
    expect(ifElse(M.valid(false), fail("then"), fail("else"))).toEqual(fail("else"));
    expect(ifElse(fail("test"), fail("then"), fail("else"))).toEqual(fail("test"));
    expect(M.all([ifElse(M.valid(true), fail("then"), fail("else")), fail("other")])).toEqual(
      fail("then", "other"),
    );
  });

  test("half a million failures are all kept, and no argument changes", () => {
    const one = Object.freeze({ _tag: "Invalid", errors: Object.freeze(["e"]) });
    expect(M.traverse(Array(500_000).fill(0), () => one).errors).toHaveLength(500_000);
    expect(M.all([one, M.invalid(Array(500_000).fill("e"))]).errors).toHaveLength(500_001);
  });

  test("a callback that gives something else is named", () => {
    expect(() => M.traverse([1], Result.ok)).toThrow(/traverse: what f gives must be a Validat.*tagged "Ok"/);
  });
});

test("both Bifunctors are lawful", async () => {
  const of = (M, fail) =>
    Laws.bifunctor(M.Bifunctor, { arbitrary: (e, a) => fc.oneof(e.map(fail), a.map(M.valid)) });
  expect(
    await broken([
      ...of(Validate, (e) => Validate.error(e)),
      ...of(Validation, (e) => Validation.invalid(e)),
    ]),
  ).toEqual([]);
});

test("Validation merges with the semigroup it was given", () => {
  const Count = Validation.over(Monoids.sum);
  expect(Count.all([Count.invalid(2), Count.valid("x"), Count.invalid(0), Count.invalid(3)])).toEqual(
    Count.invalid(5),
  );
  expect(() => Validation.over({})).toThrow("Validation.over: semigroup must be a Semigroup");
});

test("an Invalid needs an error", () => {
  expect(() => Validate.invalid([])).toThrow(
    "Validate.invalid: errors must be an array with at least one item",
  );
});

test("an error that is a list stays one error", () => {
  const nested = Validate.all([Validate.error([1, 2]), Validate.fromResult(Result.error([3]))]);
  expect(nested.errors).toEqual([[1, 2], [3]]);
  expect(Validate.partition([nested])).toEqual([[], [[1, 2], [3]]]);
});

test("catchTag handles each error with that tag, and keeps the others in place", () => {
  const errors = Validate.invalid([{ _tag: "A" }, { _tag: "B" }, { _tag: "C" }]);
  expect(
    pipe(
      errors,
      Validate.catchTag("B", () => Validate.error("b")),
    ).errors,
  ).toEqual([{ _tag: "A" }, "b", { _tag: "C" }]);
});
