import { runInNewContext, runInThisContext } from "node:vm";
import { Either, Equivalence, Match, Option, Predicate, Result, Task, Try } from "preface";
import { expect, test } from "vitest";

// Inside jest, what Node's own modules and structuredClone make is from another realm.
const foreign = (source) => runInNewContext(`(${source})`);
const local = (source) => runInThisContext(`(${source})`);
const thrownBy = (f) => Result.tryCatch(f).error;

const sources = [
  "{}",
  "{ a: 1 }",
  "{ a: [{ b: 2 }] }",
  "[]",
  "new Date(0)",
  "new Date(1)",
  "/a/g",
  "new Set([1])",
  "new Set([2])",
  "new Map([[1, { a: 1 }]])",
  "new Error('a')",
  "new TypeError('a')",
  "new AggregateError([1], 'a')",
  "new Uint8Array(0)",
  "new Int8Array(0)",
  "new ArrayBuffer(1)",
  "Object(1)",
];

test.each(sources)("%s is compared and shown as in one realm", (source) => {
  const value = foreign(source);
  for (const make of [local, foreign]) {
    expect(sources.filter((other) => Equivalence.structural(value, make(other)))).toEqual([source]);
    expect(sources.filter((other) => Equivalence.structural(make(other), value))).toEqual([source]);
  }
  expect(Option.show(Option.some(value))).toBe(Option.show(Option.some(local(source))));
});

test("a user's classes are not taken for each other, nor for a built-in, by their name", () => {
  const source = "new (class Date { a = 1 })()";
  expect(Equivalence.structural(foreign(source), local(source))).toBe(false);
  expect(Predicate.is(foreign(source), Date)).toBe(false);
});

const missing = foreign("Object.assign(new (class extends RangeError {})('gone'), { code: 'ENOENT' })");

test("getOrThrow throws the very error", async () => {
  expect(thrownBy(() => Result.getOrThrow(Result.error(missing)))).toBe(missing);
  expect(thrownBy(() => Either.getOrThrow(Either.left(missing)))).toBe(missing);
  expect(thrownBy(() => Try.getOrThrow(Try.error(missing)))).toBe(missing);
  await expect(Task.run(Task.getOrThrow(Task.error(missing)))).rejects.toBe(missing);
});

test("a built-in class matches its instances", () => {
  const classes = [Error, RangeError, TypeError, Date, Map, class extends Error {}];
  expect(classes.filter((Class) => Predicate.is(missing, Class))).toEqual([Error, RangeError]);
  expect(Match.first(foreign("new Date(5)"), [Match.is(Date, (date) => date.getTime())])).toBe(5);
  expect(Predicate.is(new Map(), foreign("Map"))).toBe(true);
});

test("messages show an error as in one realm", async () => {
  const tagged = foreign("Object.assign(new Error('a'), { _tag: 'Late' })");
  expect(() => Match.tag(tagged, {})).toThrow('no case matches { _tag: "Late" }');
  await expect(Task.run(Task.ensuring(Task.error(missing), Task.error("stuck")))).rejects.toThrow(
    "gone; then",
  );
});
