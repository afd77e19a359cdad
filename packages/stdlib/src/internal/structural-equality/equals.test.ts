import { AsyncLocalStorage } from "node:async_hooks";
import { isDeepStrictEqual } from "node:util";
import * as fc from "fast-check";
import { Data, Equivalence, Option } from "preface";
import { expect, test } from "vitest";

const { structural } = Equivalence;
const [k, j] = [Symbol("k"), Symbol("k")];
const withFields = Object.assign;
const bytes = (...numbers) => Uint8Array.from(numbers);

class Fields {
  constructor(fields) {
    Object.assign(this, fields);
  }
}
class Row extends Array {}
class Settings extends Data.Record {}

// Few leaves, so that many pairs are equal or nearly so. A recipe is built twice, so that no object is shared.
const small = fc.integer({ min: 0, max: 1 });
const primitive = fc.constantFrom(0, 1, Number.NaN, "", "1", 1n, true, null, k);
const few = (item) => fc.array(item, { maxLength: 2 });
const made = (part, ...makers) =>
  fc.tuple(fc.constantFrom(...makers), part).map(
    ([make, content]) =>
      () =>
        make(content),
  );
const built = (recipes) => recipes.map((recipe) => recipe());
const recordOf = (entries) => Object.fromEntries(entries.map(([key, recipe]) => [key, recipe()]));

const { recipe } = fc.letrec((tie) => ({
  recipe: fc.oneof(
    { maxDepth: 2 },
    made(primitive, (value) => value, Object),
    made(
      small,
      (n) => new Date(n),
      (n) => new RegExp("a", n ? "g" : ""),
      (n) => new RegExp(String(n)),
      (n) => withFields(/a/g, { lastIndex: n }),
      (n) => withFields(new Date(0), { n }),
      (n) => new TypeError(String(n)),
    ),
    made(
      few(small),
      (numbers) => bytes(...numbers),
      (numbers) => Buffer.from(numbers),
      (numbers) => Float64Array.from(numbers),
      (numbers) => bytes(...numbers).buffer,
      (numbers) => new DataView(bytes(9, ...numbers).buffer, 1),
      (numbers) => new Set(numbers),
    ),
    made(
      few(tie("recipe")),
      built,
      (items) => Row.from(built(items)),
      (items) => new Map(built(items).entries()),
      (items) => new AggregateError(built(items), "a"),
      (items) => new Error("a", { cause: built(items) }),
    ),
    made(
      few(fc.tuple(fc.constantFrom("a", "__proto__", k, j), tie("recipe"))),
      recordOf,
      (entries) => new Fields({ id: 1, rest: recordOf(entries) }),
      ...[() => [1], () => new Error("a"), () => new Map(), () => bytes(1)].map(
        (make) => (entries) => withFields(make(), recordOf(entries.filter(([key]) => key !== "__proto__"))),
      ),
    ),
  ),
}));

test("on generated values, it agrees with isDeepStrictEqual", () => {
  const values = fc.sample(recipe, 400).map((make) => [make(), make()]);
  const disagreements = values.flatMap(([a]) =>
    values.filter(([, b]) => structural(a, b) !== isDeepStrictEqual(a, b)).map(([, b]) => [a, b]),
  );
  expect(disagreements).toEqual([]);
  expect(values.filter(([a, b]) => !structural(a, b))).toEqual([]);
});

test.each([
  ["symbol keys", (n) => ({ [k]: n })],
  ["the only field of an instance, under a symbol", (n) => new Fields({ [k]: n })],
  ["the errors of an AggregateError", (n) => new AggregateError([n], "a")],
  ["the name of a DOMException", (n) => new DOMException("a", n ? "AbortError" : "TimeoutError")],
  ["typed arrays, empty ones too", (n) => new Uint8Array(n)],
  ["shared buffers", (n) => new SharedArrayBuffer(n)],
  ["URLs", (n) => new URL(`file:///${n}`)],
  ["queries", (n) => new URLSearchParams({ n })],
  ["records, empty ones too", (n) => new Settings(n ? { n } : {})],
  ["arrays with no prototype", (n) => Object.setPrototypeOf([n], null)],
])("it compares %s", (_, make) => {
  const equal = (a, b) => Option.equals(Option.some(make(a)), Option.some(make(b)));
  expect([equal(0, 0), equal(1, 1), equal(0, 1), equal(1, 0)]).toEqual([true, true, false, false]);
});

class Secret {
  #value;
  constructor(value, fields) {
    this.#value = value;
    Object.assign(this, fields);
  }
  reveal() {
    return this.#value;
  }
}

test.each([
  ["0 and -0", 0, -0, true],
  ["the same in a typed array", Float64Array.of(0), Float64Array.of(-0), true],
  ["a record with no prototype", Object.create(null), {}, true],
  ["a hole", new Array(1), [undefined], true],
  ["objects in a Set", new Set([[1]]), new Set([[1]]), false],
  ["objects as the keys of a Map", new Map([[[1], 1]]), new Map([[[1], 1]]), false],
  ["instances that show no field", new Secret(1), new Secret(2), false],
])("on %s, it differs from isDeepStrictEqual, as the guide says", (_, a, b, ours) =>
  expect([structural(a, b), isDeepStrictEqual(a, b)]).toEqual([ours, !ours]),
);

test("where versions of Node disagree, it answers as the guide says", () => {
  expect(structural(new Date(Number.NaN), new Date(Number.NaN))).toBe(true);
  expect(structural(new Error("a", { cause: undefined }), new Error("a"))).toBe(true);
  for (const make of [() => new WeakMap(), () => Promise.resolve(), () => new AbortController().signal])
    expect(structural(make(), make())).toBe(false);
});

test("private fields are not seen beside public ones", () =>
  expect(structural(new Secret(1, { id: 1 }), new Secret(2, { id: 1 }))).toBe(true));

test("show tells apart what equals does, and keeps the runtime's own symbols out", () => {
  const storage = new AsyncLocalStorage();
  const promise = storage.run("secret", () => Promise.resolve());
  storage.disable();
  const values = [{ [k]: 1 }, { _tag: "None", [k]: 1 }, new AggregateError([1], "a"), /a/g, promise];
  expect(values.map((value) => Option.show(Option.some(value)))).toEqual([
    "Some({ [Symbol(k)]: 1 })",
    'Some({ _tag: "None", [Symbol(k)]: 1 })',
    'Some(new AggregateError({ message: "a", errors: [1] }))',
    "Some(/a/g)",
    "Some(Promise {})",
  ]);
});
