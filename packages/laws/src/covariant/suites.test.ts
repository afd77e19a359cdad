import * as fc from "fast-check";
import { List, Make, Option } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";
import { listOptions, outcomeOptions } from "../../../../test/support/laws.js";

const nonEmpty = { arbitrary: (value) => fc.array(value, { minLength: 1, maxLength: 3 }) };
const optional = outcomeOptions(Option.some, () => Option.none);
const Suffixes = Make.Comonad.viaExtend({
  extract: (xs) => xs[0],
  extend: (xs, f) => xs.map((_, index) => f(xs.slice(index))),
});
const Many = { ...List.Traversable, ...List.Selective, ...List.MonadPlus };

/** Whether the law of this name is in the suite, and is broken. */
async function breaks(laws, name) {
  const named = laws.filter((law) => law.name === name);
  expect(named).toHaveLength(1);
  return !(await Laws.check(named, { numRuns: 300 })).ok;
}

const backwards =
  (member) =>
  (...args) =>
    Many[member](...args).toReversed();

test.each([
  ["functor", "Functor: identity", { map: backwards("map") }],
  ["alt", "Alt: associativity", { combine: backwards("combine") }],
  ["alt", "Alt: map distributes", { combine: (xs, ys) => [...new Set([...xs, ...ys])] }],
  ["apply", "Apply: associativity", { product: backwards("product") }],
  ["applicative", "Applicative: identity", { pure: (a) => [a, a] }],
  ["alternative", "Alternative: left identity", { combine: (xs) => xs }],
  ["alternative", "Alternative: right identity", { combine: (_, ys) => ys }],
  [
    "alternative",
    "Alternative: left absorption",
    { apply: (fs, xs) => (fs.length ? Many.apply(fs, xs) : xs) },
  ],
  ["alternative", "Alternative: guard agrees with its definition", { guard: (holds) => Many.guard(!holds) }],
  ["selective", "Selective: identity", { select: backwards("select") }],
  ["selective", "Selective: associativity", { select: backwards("select") }],
  ["selective", "Selective: a loop stops at false", { whileTrue: () => [undefined] }],
  [
    "selective",
    "Selective: bindBool agrees with its definition",
    { bindBool: (test, f) => Many.bindBool(test, (b) => f(!b)) },
  ],
  ["bind", "Bind: associativity", { bind: backwards("bind") }],
  ["monad", "Monad: left identity", { pure: (a) => [a, a] }],
  ["monad", "Monad: << agrees with its definition", { "<<": (xs) => xs }],
  ["monadPlus", "MonadPlus: left absorption", { bind: (xs, f) => (xs.length ? Many.bind(xs, f) : f(0)) }],
  ["monadPlus", "MonadPlus: filter agrees with its definition", { filter: (xs) => xs }],
  ["foldable", "Foldable: toList agrees with its definition", { toList: backwards("toList") }],
  [
    "traversable",
    "Traversable: each value once",
    { traverse: (G) => (xs, f) => Many.traverse(G)(xs.toReversed(), f) },
  ],
])("Laws.%s catches a broken %s", async (suite, name, fault) => {
  expect(await breaks(Laws[suite](Many, listOptions), name)).toBe(false);
  expect(await breaks(Laws[suite]({ ...Many, ...fault }, listOptions), name)).toBe(true);
});

test.each([
  ["Comonad: left identity", { extend: (xs, f) => xs.map(() => f(xs)) }],
  ["Comonad: right identity", { extend: (xs, f) => xs.map((x) => f([x])) }],
  ["Comonad: an outer extract undoes duplicate", { duplicate: (xs) => xs.map((x) => [x]) }],
  ["Comonad: <@ agrees with its definition", { "<@": (xs) => xs }],
])("Laws.comonad catches a broken %s", async (name, fault) => {
  expect(await breaks(Laws.comonad(Suffixes, nonEmpty), name)).toBe(false);
  expect(await breaks(Laws.comonad({ ...Suffixes, ...fault }, nonEmpty), name)).toBe(true);
});

test.each([
  ["Alternative: left catch", { choice: "leftCatch" }, "List"],
  ["MonadPlus: left distribution", { choice: "leftDistribution" }, "Option"],
  ["MonadPlus: right distribution", { rightDistribution: true }, "List"],
])("%s is tried only when claimed, and tells List from Option", async (name, claim, breaker) => {
  expect(Laws.monadPlus(List.MonadPlus, listOptions).map((law) => law.name)).not.toContain(name);
  expect(await breaks(Laws.monadPlus(List.MonadPlus, { ...listOptions, ...claim }), name)).toBe(
    breaker === "List",
  );
  expect(await breaks(Laws.monadPlus(Option.MonadPlus, { ...optional, ...claim }), name)).toBe(
    breaker === "Option",
  );
});

test.each([
  ["monadPlus", { choice: "leftcatch" }, 'Laws.monadPlus: choice must be "leftCatch" or "leftDistribution"'],
  ["alternative", { absorption: "right" }, "Laws.alternative: absorption must be"],
  ["selective", { rigid: "yes" }, "Laws.selective: rigid must be true or false"],
])("Laws.%s refuses a misspelt claim", (suite, claim, message) => {
  expect(() => Laws[suite](Many, { ...listOptions, ...claim })).toThrow(message);
});
