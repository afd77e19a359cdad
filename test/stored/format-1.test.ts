// Users store these shapes. format-1.json is never edited: every release must read it whole.
import { readFileSync } from "node:fs";
import {
  Either,
  Identity,
  List,
  NonEmptyList,
  Option,
  Pair,
  Result,
  Try,
  Validate,
  Validation,
} from "preface";
import { expect, test } from "vitest";

const stored = JSON.parse(readFileSync(new URL("format-1.json", import.meta.url), "utf8"));

const cases = Object.fromEntries(
  ["Some", "None", "Ok", "Error", "Left", "Right", "Valid", "Invalid"].map((tag) => [
    tag,
    (...payload) => [tag, ...payload],
  ]),
);
const matching = (M) => M.match(cases);

const rows = [
  ["some", Option.some(3), matching(Option), ["Some", 3]],
  ["some of null", Option.some(null), matching(Option), ["Some", null]],
  ["some of undefined", Option.some(undefined), matching(Option), ["Some", undefined]],
  ["some of none", Option.some(Option.none), (m) => Option.isNone(Option.join(m)), true],
  ["none", Option.none, matching(Option), ["None"]],
  ["ok", Result.ok({ id: 7 }), matching(Result), ["Ok", { id: 7 }]],
  ["ok of undefined", Result.ok(undefined), matching(Result), ["Ok", undefined]],
  ["error", Result.error("x"), matching(Result), ["Error", "x"]],
  ["ok of Try", Try.capture(() => 1), matching(Try), ["Ok", 1]],
  ["left", Either.left(1), matching(Either), ["Left", 1]],
  ["right", Either.right(2), matching(Either), ["Right", 2]],
  ["valid", Validate.valid(1), matching(Validate), ["Valid", 1]],
  [
    "invalid of Validate",
    Validate.all([Validate.error("a"), Validate.error("b")]),
    matching(Validate),
    ["Invalid", ["a", "b"]],
  ],
  ["invalid of Validation", Validation.invalid("a. b."), matching(Validation), ["Invalid", "a. b."]],
  ["list", List.range(0, 3), List.sum, 3],
  ["non-empty list", NonEmptyList.pure("a"), NonEmptyList.head, "a"],
  ["pair", Pair.swap(["b", 1]), Pair.snd, "b"],
  ["identity", Identity.pure(5), Identity.map(String), "5"],
];

test.each(rows)("%s is written as it was stored, and read back", (name, value, read, expected) => {
  expect(JSON.parse(JSON.stringify(value))).toStrictEqual(stored[name]);
  expect(read(stored[name])).toStrictEqual(expected);
  expect(read(structuredClone(value))).toStrictEqual(expected);
});

test("every stored value is read", () => {
  expect(rows.map(([name]) => name)).toEqual(Object.keys(stored));
});
