import * as fc from "fast-check";
import { Data, Match, Option, pipe } from "preface";
import { describe, expect, test, vi } from "vitest";

const forms = {
  "tag, data first": (label, cases) => Match.tag({ _tag: label }, cases),
  "tag, prebuilt": (label, cases) => Match.tag(cases)({ _tag: label }),
  "tag, through over": (label, cases) => Match.over().tag(cases)({ _tag: label }),
  "by, data first": (label, cases) => Match.by({ kind: label }, "kind", cases),
  "by, prebuilt": (label, cases) => Match.by("kind", cases)({ kind: label }),
};

describe.each(Object.entries(forms))("%s", (_name, match) => {
  test("finds what a search of the cases finds, among few or many", () => {
    const label = fc.oneof(
      fc.constantFrom("constructor", "__proto__", "toString", "", "1", "true", 1, true),
      fc.nat(20),
    );
    fc.assert(
      fc.property(fc.array(label, { maxLength: 30, size: "max" }), label, (labels, wanted) => {
        const cases = Object.fromEntries([...labels, "_"].map((each) => [each, () => `${each}`]));
        expect(match(wanted, cases)).toBe(labels.map(String).find((each) => each === `${wanted}`) ?? "_");
      }),
    );
  });

  test.each(["constructor", "__proto__", "toString"])("takes no inherited %s for a handler", (label) => {
    expect(() => match(label, { A: () => 1 })).toThrow(`: "${label}" }`);
    expect(match(label, { [label]: () => "own" })).toBe("own");
  });

  test.each([undefined, null, ["A"]])("a label of %j is no label", (label) => {
    const wrong = () => "wrong";
    expect(match(label, { A: wrong, undefined: wrong, null: wrong, _: () => "other" })).toBe("other");
  });

  test("refuses a case that is no function, and cases that are no object", () => {
    expect(() => match("A", { A: 1 })).toThrow("the case A must be a function, but got 1");
    expect(() => match("A", null)).toThrow("cases must be an object");
  });
});

test("a handler gets the whole value and nothing else", () => {
  const value = structuredClone(Option.some(1));
  expect([value].map(Match.tag({ Some: (...args) => args }))).toEqual([[value]]);
});

test("a prebuilt matcher is not affected by later changes to its cases", () => {
  const cases = { None: () => "before" };
  const match = Match.tag(cases);
  cases.None = () => "after";
  expect(match(Option.none)).toBe("before");
});

describe("an unmatched value", () => {
  class Late extends Data.error("Late") {}
  const cycle = { _tag: "Loop" };
  cycle.self = cycle;

  test.each([
    [{ _tag: "Oval", size: 2n }, '{ _tag: "Oval", size: 2n }'],
    [undefined, "undefined"],
    [cycle, '{ _tag: "Loop", self: … }'],
    [new Late({ days: 2 }), '{ _tag: "Late", days: 2 }'],
    ["x".repeat(9999), `"${"x".repeat(499)}…`],
  ])("is shown, and is the cause: %#", (value, shown) => {
    const error = (name) =>
      expect.objectContaining({ message: `Match.${name}: no case matches ${shown}`, cause: value });
    expect(() => Match.tag(value, {})).toThrow(error("tag"));
    expect(() => Match.by("_tag", {})(value)).toThrow(error("by"));
    expect(() => Match.first(value, [])).toThrow(error("first"));
  });
});

describe("first", () => {
  function isEmpty(value) {
    return value?.length === 0;
  }
  const cases = [
    Match.is(undefined, () => "undefined"),
    Match.is(Number.NaN, () => "NaN"),
    Match.is(Number, (n) => n + 1),
    Match.when(isEmpty, () => "empty"),
    Match.is(String, (text) => text),
    Match.is(RangeError, () => "range"),
    Match.is(Error, () => "error"),
    Match.otherwise((...args) => args),
  ];

  test.each([
    [undefined, "undefined"],
    [Number.NaN, "NaN"],
    [0, 1],
    ["", "empty"],
    ["0", "0"],
    [new RangeError(), "range"],
    [new TypeError(), "error"],
    [null, [null]],
  ])("%o gives %o, in both forms", (value, expected) => {
    expect([Match.first(value, cases), pipe(value, Match.first(cases))]).toEqual([expected, expected]);
  });

  test("runs no test after the first that passes", () => {
    const later = vi.fn();
    expect(Match.first(1, [Match.is(1, () => undefined), Match.when(later, later)])).toBeUndefined();
    expect(later).not.toHaveBeenCalled();
  });
});

test.each([
  [() => Match.by({}, null, {}), "Match.by: key must be a string, a number or a symbol"],
  [() => Match.first(1, [[1, String]]), "cases must be an array of cases"],
  [() => Match.is({ a: 1 }, String), "Match.is: pattern must be a class or a primitive value"],
  [() => Match.is((n) => n > 0, String), "For a test, use Match.when"],
  [() => Match.is(1, "one"), "Match.is: handler must be a function"],
  [() => Match.when(true, String), "Match.when: test must be a function"],
  [() => Match.otherwise(0), "Match.otherwise: handler must be a function"],
])("refuses bad input: %s", (run, message) => {
  expect(run).toThrow(message);
});
