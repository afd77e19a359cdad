import * as fc from "fast-check";
import { List, Option } from "preface";
import { expect, test } from "vitest";

const items = fc.array(fc.integer({ min: -5, max: 5 }), { maxLength: 12 });
const odd = fc.array(fc.constantFrom(undefined, null, Number.NaN, 0, "", false, "a"), { maxLength: 8 });
const count = fc.nat(14);
const size = fc.integer({ min: 1, max: 14 });
const even = (n) => n % 2 === 0;
const found = (xs, index) => (index in xs ? Option.some(xs[index]) : Option.none);
const firstOdd = (xs) => [...xs, 1].findIndex((n) => !even(n));
const firstOfEach = (xs, key) => xs.filter((x, i) => xs.findIndex((y) => key(y) === key(x)) === i);
const just = fc.constant;

/** Each function, its arguments, and the same job done by the built-ins. */
const cases = {
  map: [[odd, just(String)], (xs, f) => xs.map(f)],
  bind: [[items, just((n) => (n > 0 ? [n, [n]] : []))], (xs, f) => xs.flatMap(f)],
  join: [[fc.array(items)], (xss) => xss.flat()],
  concat: [[odd, items], (xs, ys) => xs.concat(ys)],
  foldLeft: [[items, just(">"), just((s, n) => s + n)], (xs, s, f) => xs.reduce(f, s)],
  foldRight: [[items, just("!"), just((n, s) => n + s)], (xs, s) => xs.join("") + s],
  length: [[odd], (xs) => xs.length],
  isNonEmpty: [[odd], (xs) => 0 in xs],
  head: [[odd], (xs) => found(xs, 0)],
  last: [[odd], (xs) => found(xs.toReversed(), 0)],
  at: [[items, fc.integer({ min: -14, max: 14 })], (xs, index) => Option.fromNullable(xs.at(index))],
  find: [[odd, just((x) => !x)], (xs, f) => found(xs, xs.findIndex(f))],
  includes: [[odd, fc.constantFrom(undefined, Number.NaN, -0, "a")], (xs, x) => xs.includes(x)],
  indexOf: [[items, count], (xs, x) => xs.indexOf(x)],
  lastIndexOf: [[items, count], (xs, x) => xs.lastIndexOf(x)],
  forAll: [[items, just(even)], (xs, f) => xs.every(f)],
  exists: [[items, just(even)], (xs, f) => xs.some(f)],
  tail: [[odd], (xs) => xs.toSpliced(0, 1)],
  init: [[odd], (xs) => xs.toSpliced(-1, 1)],
  take: [[items, count], (xs, n) => xs.filter((_, i) => i < n)],
  drop: [[items, count], (xs, n) => xs.filter((_, i) => i >= n)],
  takeWhile: [[items, just(even)], (xs) => xs.slice(0, firstOdd(xs))],
  dropWhile: [[items, just(even)], (xs) => xs.slice(firstOdd(xs))],
  chunk: [[items, size], (xs, n) => xs.flatMap((_, i) => (i % n === 0 ? [xs.slice(i, i + n)] : []))],
  slidingWindow: [
    [items, size],
    (xs, n) => xs.map((_, i) => xs.slice(i, i + n)).filter((w) => w.length === n),
  ],
  prepend: [[odd, items], (xs, x) => xs.toSpliced(0, 0, x)],
  append: [[odd, items], (xs, x) => xs.toSpliced(xs.length, 0, x)],
  padStart: [[just(["a", "b", "c"]), count, just("-")], (xs, n, x) => [...xs.join("").padStart(n, x)]],
  padEnd: [[just(["a", "b", "c"]), count, just("-")], (xs, n, x) => [...xs.join("").padEnd(n, x)]],
  zip: [[items, odd], (xs, ys) => xs.flatMap((x, i) => (i in ys ? [[x, ys[i]]] : []))],
  enumerate: [[odd], (xs) => xs.map((x, i) => [i, x])],
  filter: [[items, just(even)], (xs, f) => xs.filter(f)],
  reject: [[items, just(even)], (xs) => xs.filter((n) => n % 2)],
  filterMap: [[odd, just(Option.fromNullable)], (xs) => xs.filter((x) => x !== null && x !== undefined)],
  partition: [[items, just(even)], (xs, f) => [xs.filter(f), xs.filter((n) => n % 2)]],
  unique: [[odd], (xs) => [...new Set(xs)]],
  uniqueBy: [[items, just(Math.abs)], firstOfEach],
  intersectBy: [
    [items, items, just(Math.abs)],
    (xs, ys, key) => firstOfEach(xs, key).filter((x) => ys.map(key).includes(key(x))),
  ],
  groupBy: [
    [items, just(Math.abs)],
    (xs, key) => Object.fromEntries(xs.map((x) => [key(x), xs.filter((y) => key(y) === key(x))])),
  ],
  reverse: [[odd], (xs) => xs.toReversed()],
  sort: [[items, just((a, b) => Math.abs(b) - Math.abs(a))], (xs, order) => xs.toSorted(order)],
  sortBy: [[items, just(Math.abs)], (xs, key) => xs.toSorted((a, b) => key(a) - key(b))],
  joinWith: [[items, fc.string()], (xs, separator) => xs.join(separator)],
  sum: [[items], (xs) => xs.reduce((a, b) => a + b, 0)],
  toSet: [[odd], (xs) => new Set(xs)],
  toMap: [[fc.array(fc.tuple(fc.nat(3), count))], (entries) => new Map(entries)],
};

// Changing a frozen array throws, so this also shows that no argument is changed.
const frozen = (value) => (Array.isArray(value) ? Object.freeze(value.map(frozen)) : value);

test.each(Object.entries(cases))(
  "List.%s agrees with the built-ins, in each form",
  (name, [inputs, model]) => {
    fc.assert(
      fc.property(...inputs, (...generated) => {
        const [first, ...rest] = frozen(generated);
        const expected = model(first, ...rest);
        expect(List[name](first, ...rest)).toStrictEqual(expected);
        if (rest.length > 0) expect(List[name](...rest)(first)).toStrictEqual(expected);
      }),
    );
  },
);

const sample = (name) => fc.sample(fc.tuple(...cases[name][0]), 20);
const takesCallback = (name) => sample(name)[0].some((value) => typeof value === "function");

test.each(Object.keys(cases).filter(takesCallback))("List.%s passes no index to its callback", (name) => {
  const counts = new Set();
  const counting =
    (f) =>
    (...given) => {
      counts.add(given.length);
      return f(...given);
    };
  for (const args of sample(name))
    List[name](...args.map((a) => (typeof a === "function" ? counting(a) : a)));
  expect([...counts]).toEqual([["foldLeft", "foldRight", "sort"].includes(name) ? 2 : 1]);
});

test.each(Object.keys(cases))("List.%s never gives back its argument or a shared list", (name) => {
  const [, ...rest] = sample(name)[0];
  const nothing = [];
  const before = structuredClone(List[name](nothing, ...rest));
  const result = List[name](nothing, ...rest);
  if (Array.isArray(result)) result.push("stray");
  expect(nothing).toEqual([]);
  expect(List[name](nothing, ...rest)).toEqual(before);
});

test.each(Object.keys(cases))("List.%s names itself when it gets no array", (name) => {
  const [, ...rest] = sample(name)[0];
  expect(() => List[name]("abc", ...rest)).toThrow(
    new RegExp(`^List.${name}\\b.*must be an array, but got "abc"`),
  );
});

test("List.range agrees with a loop", () => {
  const bound = fc.integer({ min: -9, max: 9 });
  fc.assert(
    fc.property(bound, bound, fc.constantFrom(1, 2, 5, -1, -3), (start, end, step) => {
      const expected = [];
      for (let n = start; step > 0 ? n < end : n > end; n += step) expected.push(n);
      expect(List.range(start, end, step)).toEqual(expected);
    }),
  );
});
