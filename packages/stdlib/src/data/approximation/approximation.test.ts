import * as fc from "fast-check";
import { Approximation, List, Monoids } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";

test.each(["over", "under"])("%s is a lawful Selective", (side) => {
  const M = Approximation[side](Monoids.string);
  const arbitrary = () => fc.string({ maxLength: 2 }).map((text) => M.approximation(text));
  return Laws.assert(Laws.selective(M.Selective, { arbitrary }));
});

test.each([
  ["over", ["a", "test", "yes", "no", "z"]],
  ["under", ["a", "test", "z"]],
])("%s counts %j", (side, expected) => {
  const M = Approximation[side](List.Monoid());
  const [a, condition, yes, no, z] = ["a", "test", "yes", "no", "z"].map((name) => M.approximation([name]));
  expect(M.get(M.all([a, M.ifElse(condition, yes, no), z]))).toEqual(expected);
});
