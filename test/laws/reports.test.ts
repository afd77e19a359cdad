import { runInNewContext } from "node:vm";
import * as fc from "fast-check";
import { List } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  byRecursion,
  concat,
  lazy,
  list,
  loopUpTo,
  maybe,
  monoid,
  promise,
  traversable,
  traverseList,
} from "./types.js";

const messageOf = (laws) =>
  Laws.assert(laws, { seed: 1, numRuns: 100 }).then(
    () => "",
    (error) => error.message,
  );
const headings = (message) => message.split("\n\n").map((part) => part.split("\n")[0]);
const sides = async (left, right) =>
  (await Laws.check([Laws.law("sides", "l = r", {}, () => [left, right])], { numRuns: 1 })).results[0];

describe("a report leads with the cause:", () => {
  test("a wrong tailRec is not blamed on gen", async () => {
    expect(headings(await messageOf(maybe({ tailRec: loopUpTo(3) })))).toEqual([
      `3 of ${maybe().length} laws are broken.`,
      "Monad: tailRec agrees with its definition",
      "2 more follow from the fault in tailRec.",
    ]);
  });

  test("nor when gen is checked alone", async () => {
    const laws = maybe({ tailRec: loopUpTo(3) }).filter(({ name }) => name.includes(" gen "));
    expect(await messageOf(laws)).toContain("cause  tailRec");
  });

  test("the minimal core, then the override, then the rest in one line", async () => {
    const found = headings(await messageOf(list({ pure: (a) => [a, a], tap: () => [] })));
    expect(found.slice(1, 4)).toEqual([
      "Monad: left identity",
      "Monad: right identity",
      "Monad: tap agrees with its definition",
    ]);
    expect(found.slice(4)).toEqual([
      expect.stringMatching(/^\d+ more follow from the fault in the minimal core/),
    ]);
  });

  test("a member that mutates is named once", async () => {
    const combine = (a, b) => Object.assign(a, [...a, ...b]);
    expect(
      await messageOf(
        monoid(
          { ...concat, combine },
          fc.nat(0).map((n) => [n]),
        ),
      ),
    ).toMatchInlineSnapshot(`
      "9 of 9 laws could not be tried.

      combine must not mutate
        with   a = [0]
               b = [0]
        fault  combine changed its argument a, which is now [0, 0]
        note   no law can be tried until it leaves what it is given alone
        seed   1"
    `);
  });

  test("an override that overflows says how far it had to go", async () => {
    expect(await messageOf(maybe(byRecursion))).toMatch(
      /steps = \d+\n {2}threw {2}RangeError.*\n {2}note {3}the derived member can/,
    );
  });

  test("an observe that rejects is named once", async () => {
    const message = await messageOf(promise({}, { observe: (m) => m() }));
    expect(message).toMatch(/^Laws.assert: .* `observe` rejects .* should turn the rejection into a value/);
    expect(message).not.toContain("\n");
  });

  test("but what a member throws when it is run is the law's", async () => {
    expect(await messageOf(lazy({ map: () => () => JSON.parse("{") }))).toContain("threw  SyntaxError");
  });
});

describe("a report shows", () => {
  test("the calls that a function got, also one from fc.func", async () => {
    const inputs = { f: fc.func(fc.nat(1)), a: fc.nat(3), b: fc.nat(3) };
    const constant = Laws.law("constant", "f(a) = f(b)", inputs, ({ f, a, b }) => [f(a), f(b)]);
    expect(await messageOf([constant])).toMatch(/f = a function with \(\d\) => \d and \(\d\) => \d\n/);
    expect(await messageOf(list({ tap: (xs, f) => xs.flatMap((x) => f(xs[0]).map(() => x)) }))).toMatch(
      /f = a function with \(.+\) => .+ and \(/,
    );
  });

  test("a value that is not data by what observe sees, even if that takes time", async () => {
    expect(await messageOf(promise({ tap: (m) => m }))).toMatch(/m = a function observed as \{ value: /);
  });

  test("no module", async () => {
    expect(await messageOf(traversable({ traverseM: traverseList }))).toContain(
      "G = an effect that can fail\n",
    );
    expect(
      await messageOf([Laws.law("own", "1 = 2", { M: fc.constant(List.Monad) }, () => [1, 2])]),
    ).toContain("M = a module\n");
  });
});

describe("under fast-check's global timeout,", () => {
  // Version 5 has a plugin in place of the setting, and no way to remove one.
  let plugin = null;
  fc.installGlobalPlugin?.((...args) => plugin?.(...args) ?? {});

  function limit(timeout) {
    const settings = fc.readConfigureGlobal();
    fc.configureGlobal({ ...settings, timeout });
    plugin = fc.timeout?.(timeout);
    onTestFinished(() => {
      fc.configureGlobal(settings);
      plugin = null;
    });
  }

  test.each([
    ["a law that never settles", () => new Promise(() => {})],
    ["a slow true law", () => new Promise((resolve) => setTimeout(resolve, 30, 0))],
  ])("%s is a timeout, and is not tried on smaller inputs", async (_, side) => {
    limit(5);
    let runs = 0;
    const { results } = await Laws.check([
      Laws.law("slow", "a = a", { a: fc.nat() }, () => [side(runs++), 0]),
    ]);
    expect(results[0].counterexample).toMatchObject({
      kind: "timeout",
      error: expect.stringContaining("timeout"),
    });
    expect([results[0].counterexample.left, runs]).toEqual([undefined, 1]);
  });

  test("a suite whose values never settle says so", async () => {
    limit(5);
    expect(await messageOf(promise({}, { observe: () => new Promise(() => {}) }).slice(0, 3))).toContain(
      "3 of 3 laws timed out.",
    );
  });
});

describe("two sides", () => {
  const key = Symbol("key");
  class Nothing {
    static #one;
    static get() {
      return Nothing.#one;
    }
    map() {
      return this;
    }
  }
  class Other {}
  const elsewhere = (source) => runInNewContext(`(${source})`);

  test.each([
    ["empty classes", new Nothing(), new Nothing()],
    ["symbol keys", { [key]: 1, a: 2 }, { a: 2, [key]: 1 }],
    ["empty typed arrays", new Uint8Array(), new Uint8Array()],
    ["buffers", new Uint8Array([1]).buffer, new Uint8Array([1]).buffer],
    ["zeros", [0], [-0]],
    ...[
      "{ a: 1 }",
      "{}",
      "[[1]]",
      "new Date(1)",
      "/a/g",
      "new Set([1, 2])",
      "new Map([[1, {}]])",
      'new TypeError("a")',
    ].map((source) => [
      `${source} from another realm`,
      elsewhere(source),
      new Function(`return (${source})`)(),
    ]),
  ])("are equal: %s", async (_, left, right) => {
    expect((await sides(left, right)).ok).toBe(true);
  });

  test.each([
    ["two empty classes", new Nothing(), new Other()],
    ["values under a symbol", { [key]: 1 }, { [key]: 2 }],
    ["symbol keys of one description", { [key]: 1 }, { [Symbol("key")]: 1 }],
    ["a symbol key and its text", { [key]: 1 }, { "Symbol(key)": 1 }],
    ["the errors of an AggregateError", new AggregateError([1], "a"), new AggregateError([2], "a")],
    ["causes", new Error("a", { cause: 1 }), new Error("a", { cause: 2 })],
    ["kinds of typed array", new Uint8Array(), new Int8Array()],
    ["views", new DataView(new Uint8Array([1]).buffer), new DataView(new Uint8Array([2]).buffer)],
    ["boxed numbers", Object(1), Object(2)],
    ...["new Date(N)", "new Set([N])", "new Map([[1, N]])", 'new Error("N")'].map((source) => [
      `${source} from another realm`,
      elsewhere(source.replace("N", "1")),
      elsewhere(source.replace("N", "2")),
    ]),
  ])("differ, and are shown to: %s", async (_, left, right) => {
    const { counterexample } = await sides(left, right);
    expect(counterexample.left).not.toBe(counterexample.right);
  });

  test.each([[new WeakMap()], [new URL("https://example.com")], [[].values()]])(
    "cannot be %o",
    async (hidden) => {
      await expect(sides([hidden], [hidden])).rejects.toThrow("whose contents are hidden");
    },
  );
});

test("a misspelt switch is refused", () => {
  expect(() => maybe({}, { throwing: "yes" })).toThrow("Laws.monad: throwing must be true or false");
});
