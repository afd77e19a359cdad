import * as fc from "fast-check";
import { Fun, flow, pipe } from "preface";
import { describe, expect, test, vi } from "vitest";

const boom = new Error("boom");
const fail = () => {
  throw boom;
};
const listed = (...args) => args;

test("constant, flip, applyTo and tap pass on only the arguments that they name", () => {
  expect([1, 2].map(Fun.constant(undefined))).toEqual([undefined, undefined]);
  expect(["a"].map(Fun.flip(listed))).toEqual([[0, "a"]]);
  expect([listed].map(Fun.applyTo(1, undefined))).toEqual([[1, undefined]]);
  const seen = vi.fn(() => "ignored");
  expect([Fun.tap(undefined, seen), ...[7].map(Fun.tap(seen))]).toEqual([undefined, 7]);
  expect(seen.mock.calls).toEqual([[undefined], [7]]);
});

describe("compose", () => {
  test("runs right to left", () => {
    const [upper, label, increment] = [(text) => text.toUpperCase(), (n) => `value: ${n}`, (n) => n + 1];
    expect(Fun.compose(upper, label, increment)(5)).toBe("VALUE: 6");
  });

  test("is flow, reversed", () => {
    fc.assert(
      fc.property(
        fc.array(fc.func(fc.integer()), { minLength: 1 }),
        fc.array(fc.integer()),
        (steps, args) => {
          expect(Fun.compose(...steps)(...args)).toBe(flow(...steps.toReversed())(...args));
        },
      ),
    );
  });
});

describe("curry and uncurry", () => {
  test("any split of the arguments is one call", () => {
    const groups = fc.array(fc.array(fc.option(fc.integer(), { nil: undefined }), { minLength: 1 }), {
      minLength: 1,
    });
    fc.assert(
      fc.property(groups, (calls) => {
        const args = calls.flat();
        expect(calls.reduce((f, given) => f(...given), Fun.curry(listed, args.length))).toEqual(args);
        expect(Fun.uncurry(Fun.curry(listed, args.length))(...args)).toEqual(args);
      }),
    );
  });

  test("a partial application can be used again, and drops an array's index", () => {
    const withOne = Fun.curry((a, b, c, ...more) => [a, b, c, ...more])(1);
    expect([withOne(2, 3), withOne(4)(5), ...[7].map(withOne(6))]).toEqual([
      [1, 2, 3],
      [1, 4, 5],
      [1, 6, 7],
    ]);
    expect([1, 2, 3].reduce(Fun.uncurry((a) => (b) => a + b))).toBe(6);
  });
});

describe("memoize", () => {
  test("tells apart arguments that print alike", () => {
    const f = vi.fn(() => undefined);
    const remembered = Fun.memoize(f);
    const calls = [
      [],
      [undefined],
      [null],
      [1],
      ["1"],
      [1, 2],
      ["1,2"],
      [[1, 2]],
      [{}],
      [{}],
      [0],
      [-0],
      [Number.NaN],
      ["__proto__"],
      ["constructor"],
    ];
    for (const args of [...calls, ...calls]) remembered(...args);
    expect(f.mock.calls).toEqual(calls);
  });

  test("keeps what a list in order of use would keep", () => {
    const calls = fc.array(fc.array(fc.nat(2), { maxLength: 2 }), { size: "medium" });
    fc.assert(
      fc.property(calls, fc.nat(5), (all, maxSize) => {
        let runs = 0;
        const remembered = pipe((...args) => [++runs, `${args}`], Fun.memoize({ maxSize }));
        let kept = [];
        for (const args of all) {
          const expected = kept.find(([, key]) => key === `${args}`) ?? [runs + 1, `${args}`];
          expect(remembered(...args)).toEqual(expected);
          kept = [expected, ...kept.filter((entry) => entry !== expected)].slice(0, maxSize);
        }
      }),
    );
  });

  test("a key function decides which calls are the same", () => {
    const name = Fun.memoize((user) => user.name, { key: (user) => user.id });
    expect([name({ id: 1, name: "a" }), name({ id: 1, name: "b" }), name({ id: 2, name: "c" })]).toEqual([
      "a",
      "a",
      "c",
    ]);
  });

  test("serves a recursive function", () => {
    const fibonacci = Fun.memoize((n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)), { maxSize: 3 });
    expect(fibonacci(70)).toBe(190392490709135);
  });

  test("a late rejection does not drop the result that has replaced it", async () => {
    const rejecters = [];
    const load = Fun.memoize(() => new Promise((_, reject) => rejecters.push(reject)), { maxSize: 1 });
    const evicted = load("a");
    load("b");
    const current = load("a");
    rejecters[0](boom);
    await expect(evicted).rejects.toBe(boom);
    expect(load("a")).toBe(current);
  });
});

describe.each(["memoize", "once"])("%s", (name) => {
  test("does not remember a throw", () => {
    const f = vi.fn().mockImplementationOnce(fail).mockReturnValue(1);
    const remembered = Fun[name](f);
    expect(remembered).toThrow(boom);
    expect([remembered(), remembered(), f.mock.calls.length]).toEqual([1, 1, 2]);
  });

  test("shares a pending promise, and does not remember a rejection", async () => {
    const f = vi.fn().mockRejectedValueOnce(boom).mockResolvedValue(1);
    const remembered = Fun[name](f);
    const pending = remembered();
    expect(remembered()).toBe(pending);
    await expect(pending).rejects.toBe(boom);
    expect([await remembered(), await remembered(), f.mock.calls.length]).toEqual([1, 1, 2]);
  });
});

test("once ignores the arguments of later calls", () => {
  expect(["a", "b"].map(Fun.once((text) => text))).toEqual(["a", "a"]);
});

describe("tryCatch", () => {
  test("hands the error and the arguments to the handler", async () => {
    expect(Fun.tryCatch(fail, listed)(1, 2)).toEqual([boom, 1, 2]);
    expect(await pipe(async () => fail(), Fun.tryCatch(listed))(1, 2)).toEqual([boom, 1, 2]);
  });

  test("leaves a success alone", async () => {
    expect([Fun.tryCatch(() => 1, fail)(), await Fun.tryCatch(async () => 2, fail)()]).toEqual([1, 2]);
  });

  test("does not catch the handler's own throw", async () => {
    const handler = vi.fn(fail);
    expect(Fun.tryCatch(fail, handler)).toThrow(boom);
    await expect(Fun.tryCatch(async () => fail(), handler)()).rejects.toBe(boom);
    expect(handler).toHaveBeenCalledTimes(2);
  });
});

test.each([
  [() => Fun.flip(1), TypeError, "Fun.flip: f must be a function"],
  [() => Fun.applyTo(1)(2), TypeError, "Fun.applyTo: f must be a function"],
  [() => Fun.compose(), TypeError, "Fun.compose: step 1 must be a function"],
  [() => Fun.compose(String, null), TypeError, "Fun.compose: step 2 must be a function"],
  [() => Fun.curry(listed), TypeError, "Fun.curry: f declares no parameters"],
  [() => Fun.curry(listed, 0), RangeError, "Fun.curry: arity must be a whole number, 1 or more"],
  [() => Fun.uncurry(1), TypeError, "Fun.uncurry: f must be a function"],
  [() => Fun.memoize(undefined), TypeError, "Fun.memoize: f must be a function"],
  [() => Fun.memoize(listed, String), TypeError, "Fun.memoize: options must be an object"],
  [() => Fun.memoize(listed, { key: "id" }), TypeError, "Fun.memoize: key must be a function"],
  [() => Fun.memoize({ maxSize: -1 }), RangeError, "Fun.memoize: maxSize must be"],
  [() => Fun.once(1), TypeError, "Fun.once: f must be a function"],
  [() => Fun.tryCatch(listed, 1), TypeError, "handler must be a function"],
])("refuses bad input: %s", (run, kind, message) => {
  expect(run).toThrow(kind);
  expect(run).toThrow(message);
});
