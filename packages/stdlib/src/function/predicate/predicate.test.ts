import { runInNewContext } from "node:vm";
import { Predicate, pipe } from "preface";
import { expect, test } from "vitest";

const { is, hasProperty, and, or, negate, Infix, tautology, contradiction } = Predicate;

class Animal {
  get legs() {
    return 4;
  }
}
class Dog extends Animal {}

// Each row: a pattern, a value that passes, and one that does not.
test.each([
  [String, "", new String("a")],
  [Number, Number.NaN, "1"],
  [Boolean, false, 0],
  [BigInt, 0n, 0],
  [Symbol, Symbol.iterator, "a"],
  [Function, () => 1, {}],
  [Array, runInNewContext("[]"), { length: 0 }],
  [Object, Object.create(null), null],
  [Animal, new Dog(), { legs: 4 }],
  [Dog, new Dog(), new Animal()],
  [42, 42, "42"],
  [0, -0, false],
  [Number.NaN, Number.NaN, undefined],
  [null, null, undefined],
  [undefined, undefined, null],
])("is(%o), in both forms", (pattern, passing, failing) => {
  expect([is(passing, pattern), is(failing, pattern)]).toEqual([true, false]);
  expect([passing, failing].map(is(pattern))).toEqual([true, false]);
});

test.each([
  [{ a: undefined }, "a", true],
  [{ a: 1 }, "b", false],
  [new Dog(), "legs", true],
  ["text", "length", true],
  [[7], 0, true],
  [[], Symbol.iterator, true],
  [null, "a", false],
  [undefined, "a", false],
  [{}, "constructor", false],
  [{}, "__proto__", false],
  [JSON.parse('{ "__proto__": 1 }'), "__proto__", true],
])("hasProperty(%o, %o) is %s, in both forms", (value, key, expected) => {
  expect([hasProperty(value, key), pipe(value, hasProperty(key))]).toEqual([expected, expected]);
});

test("falsy values are defined and not nullable", () => {
  const values = [0, "", false, Number.NaN, null, undefined];
  expect(values.filter(Predicate.isDefined)).toEqual(values.slice(0, 5));
  expect(values.filter(Predicate.isNonNullable)).toEqual(values.slice(0, 4));
});

// Each row: the connective, what its two tests answer, the result, and the tests that ran.
test.each([
  ["and", "&&", [true, true], true, "pq"],
  ["and", "&&", [true, false], false, "pq"],
  ["and", "&&", [false, true], false, "p"],
  ["or", "||", [true, false], true, "p"],
  ["or", "||", [false, true], true, "pq"],
  ["or", "||", [false, false], false, "pq"],
])("%s and %s, on %j", (name, operator, answers, result, ran) => {
  const [p, q] = ["p", "q"].map((label, index) => (log) => log.push(label) && answers[index]);
  for (const combined of [Predicate[name](p, q), pipe(p, Predicate[name](q)), Infix[operator](p, q)]) {
    const log = [];
    expect([combined(log), log.join("")]).toEqual([result, ran]);
  }
});

test("negate and ! turn a tautology into a contradiction, and back", () => {
  const tests = [tautology, negate(tautology), contradiction, Infix["!"](contradiction)];
  expect(tests.map((each) => each(0))).toEqual([true, false, false, true]);
});

test("a combined test hands on the value alone, not filter's index", () => {
  const alone = (...args) => args.length === 1;
  for (const each of [
    and(alone, alone),
    or(alone, alone),
    negate(negate(alone)),
    Predicate.contramap(is(true), alone),
  ]) {
    expect([7].filter(each)).toEqual([7]);
  }
});

test.each([
  [() => is({ a: 1 }), "pattern must be a class or a primitive value, but got an object"],
  [() => is((n) => n > 0), "pattern must be a class or a primitive value, but got a function"],
  [() => hasProperty({}, null), "key must be a string, a number or a symbol"],
  [() => and(tautology, true), "Predicate.and(first, second): second must be a function"],
  [() => or(null, tautology), "Predicate.or(first, second): first must be a function"],
  [() => negate(true), "Predicate.negate: predicate must be a function"],
])("refuses bad input: %s", (run, message) => {
  expect(run).toThrow(message);
});
