import { Data, Either, IO, List, Match, Monoids, Option, Result, Task, Validate } from "preface";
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

test.each([
  ["Option", Option, Option.none],
  ["Result", Result, Result.error("e")],
  ["Either", Either, Either.left("e")],
  ["Validate", Validate, Validate.error("e")],
  ["List", List, []],
  ["Task", Task, Task.error("e"), Task.run],
  ["Task.Parallel", Task.Parallel, Task.error("e"), Task.run],
  ["IO", IO, undefined, IO.run],
  ["a derived monad", Data.Box],
])("all of %s takes the items under symbols, as a spread would", async (_, M, failure, run = (m) => m) => {
  const items = Object.defineProperty({ [id]: M.pure(1), a: M.pure(2) }, Symbol("hidden"), { value: 0 });
  expect(await run(M.all(items))).toStrictEqual(await run(M.pure({ [id]: 1, a: 2 })));
  if (failure) expect(await run(M.all({ [id]: failure, a: M.pure(1) }))).toEqual(await run(failure));
});
