import { Match, Monoids } from "preface";
import { expect, test } from "vitest";

const id = Symbol("id");

test("Monoids.struct combines a field under a symbol", () => {
  const { combine, neutral } = Monoids.struct({ [id]: Monoids.sum, a: Monoids.string });
  expect(neutral).toStrictEqual({ [id]: 0, a: "" });
  expect(combine({ [id]: 1, a: "a" }, { [id]: 2, a: "b" })).toStrictEqual({ [id]: 3, a: "ab" });
  expect(() => combine({ a: "" }, neutral)).toThrow('lacks "Symbol(id)"');
  expect(() => Monoids.struct({ [id]: 1 })).toThrow("the item at Symbol(id) must be a Monoid");
});

test("Match finds a case under a symbol, in both forms", () => {
  const cases = { [id]: () => "found", _: () => "other" };
  const values = [{ kind: id }, { kind: Symbol("id") }];
  expect(values.map((value) => Match.by(value, "kind", cases))).toEqual(["found", "other"]);
  expect(values.map(Match.by("kind", cases))).toEqual(["found", "other"]);
  expect(() => Match.tag({ [id]: 1 })).toThrow("the case Symbol(id) must be a function");
});
