import assert from "node:assert";
import { Either, Option, pipe, Result } from "preface";
import { describe, expect, test, vi } from "vitest";

const never = () => expect.unreachable();

describe.each([
  ["Option", Option, Option.some, () => Option.none, "Some", "None"],
  ["Result", Result, Result.ok, Result.error, "Ok", "Error"],
  ["Either", Either, Either.right, Either.left, "Right", "Left"],
])("%s", (name, M, ok, fail, Ok, Failed) => {
  const half = (n) => (n % 2 === 0 ? ok(n / 2) : fail(`odd ${n}`));

  test.each([
    ["map", [(n) => n + 1], ok(5)],
    ["map", [() => null], ok(null)],
    ["bind", [half], ok(2)],
    ["flatMap", [() => fail("no")], fail("no")],
    ["tap", [() => ok("ignored")], ok(4)],
    ["tap", [() => undefined], ok(4)],
    ["tap", [() => fail("no")], fail("no")],
    ["lift2", [ok(1), (a, b) => a - b], ok(3)],
  ])("%s acts on a success and passes a failure by, in both forms", (member, args, expected) => {
    expect([M[member](ok(4), ...args), M[member](...args)(ok(4))]).toEqual([expected, expected]);
    expect(M[member](fail("e"), ...args.map((arg) => (typeof arg === "function" ? never : arg)))).toEqual(
      fail("e"),
    );
  });

  test("the first failure wins", () => {
    expect(M.Monad["<*>"](fail("e1"), fail("e2"))).toEqual(fail("e1"));
    expect(M.all({ a: ok(1), b: fail("e1"), c: fail("e2") })).toEqual(fail("e1"));
  });

  test("traverse goes in order, and stops at the first failure", () => {
    const f = vi.fn(half);
    expect(M.traverse([2, 3, 5], f)).toEqual(fail("odd 3"));
    expect(f.mock.calls).toEqual([[2], [3]]);
    expect(M.traverse(Array(500_000).fill(2), half)).toSatisfy((all) => M.getOrThrow(all).length === 500_000);
  });

  test("partition keeps both sides in order", () => {
    const rejected = name === "Option" ? [3, 5] : ["odd 3", "odd 5"];
    expect(pipe([2, 3, 4, 5], M.partition(half))).toEqual([[1, 2], rejected]);
  });

  test("a failure is recovered from, and a success is left alone", () => {
    expect([
      M.getOrElse(ok(undefined), never),
      pipe(
        fail("e"),
        M.getOrElse(() => 0),
      ),
    ]).toEqual([undefined, 0]);
    expect([
      M.orElse(ok(1), never),
      pipe(
        fail("e"),
        M.orElse(() => ok(0)),
      ),
    ]).toEqual([ok(1), ok(0)]);
    expect([M.toNullable(fail("e")), M.toUndefined(fail("e")), M.toNullable(ok(0))]).toEqual([
      null,
      undefined,
      0,
    ]);
  });

  test("only null and undefined are missing", () => {
    const from = (a) => (name === "Option" ? M.fromNullable(a) : M.fromNullable(a, () => "e"));
    expect([0, "", Number.NaN, null, undefined].map(from)).toEqual([
      ok(0),
      ok(""),
      ok(Number.NaN),
      fail("e"),
      fail("e"),
    ]);
  });

  test("an exception is a failure only where that is asked for", async () => {
    const boom = new Error("boom");
    const thrower = () => {
      throw boom;
    };
    expect(() => M.map(ok(1), thrower)).toThrow(boom);
    expect(M.tryCatch(thrower)).toEqual(fail(boom));
    expect(await Promise.all([M.fromPromise(thrower), M.fromPromise(Promise.reject(boom))])).toEqual([
      fail(boom),
      fail(boom),
    ]);
  });

  test.each([
    ["JSON", (m) => JSON.parse(JSON.stringify(m))],
    ["structuredClone", structuredClone],
  ])("values survive %s", (_, copy) => {
    const cases = { [Ok]: (a) => ["ok", a], [Failed]: (e) => ["failed", e] };
    for (const m of [ok(3), ok(undefined), fail("x"), ok(Option.none)]) {
      expect(M.match(copy(m), cases)).toEqual(M.match(m, cases));
      expect([M[`is${name}`](copy(m)), M[`is${Ok}`](copy(m))]).toEqual([true, M[`is${Ok}`](m)]);
      expect(M.equals(copy(m), m)).toBe(true);
    }
  });

  test("guards take anything", () => {
    for (const stranger of [null, undefined, 1, Ok, {}, { _tag: "Other" }]) {
      expect([name, Ok, Failed].map((what) => M[`is${what}`](stranger))).toEqual([false, false, false]);
    }
  });

  test("different values are unequal to test runners and to equals", () => {
    for (const other of [ok(2), ok([1]), fail(1)]) {
      expect(ok(1)).not.toEqual(other);
      assert.notDeepStrictEqual(ok(1), other);
      expect(M.equals(ok(1), other)).toBe(false);
    }
    expect(M.equals(ok("a"), ok("A"), (a, b) => a === b.toLowerCase())).toBe(true);
  });

  test("show prints nested cases, or uses your printer", () => {
    expect(M.show(ok({ a: [Option.none, Result.error("x")] }))).toBe(`${Ok}({ a: [None, Error("x")] })`);
    expect(
      pipe(
        ok(255),
        M.show((n) => n.toString(16)),
      ),
    ).toBe(`${Ok}(ff)`);
    expect(M.show(fail("e"))).toBe(name === "Option" ? "None" : `${Failed}("e")`);
  });

  describe.each([
    ["flat", M],
    ["of the Monad", M.Monad],
  ])("gen, %s,", (_, { gen }) => {
    test("closes a handle once on an early exit, and gives that failure", () => {
      const log = [];
      const outcome = gen(function* ($) {
        try {
          try {
            yield* $(fail("first"));
          } finally {
            log.push(yield* $(ok("inner")));
            yield* $(fail("second"));
            log.push("after a failure");
          }
        } finally {
          log.push("outer");
        }
        log.push("after the block");
      });
      expect([outcome, log]).toEqual([fail("first"), ["inner", "outer"]]);
    });

    test("runs a million steps", () => {
      const count = gen(function* ($) {
        let n = 0;
        while (n < 1_000_000) n += yield* $(ok(1));
        return n;
      });
      expect(count).toEqual(ok(1_000_000));
    });
  });

  test.each([
    ["map", () => M.map(half, ok(1))],
    ["map", () => M.map(null, half)],
    ["map", () => M.map(ok(1))],
    ["bind", () => M.bind(fail("e"), undefined)],
    ["getOrElse", () => M.getOrElse(ok(1), 0)],
    ["match", () => M.match(ok(1), { [Ok]: half })],
    ["join", () => M.join(ok(1))],
    ["apply", () => M.apply(ok(1), ok(1))],
    ["all", () => M.all([ok(1), 2])],
    ["traverse", () => M.traverse([1], (n) => n)],
    ["partition", () => M.partition([1])],
    ["orElse", () => M.orElse(fail("e"), () => 0)],
    ["tailRec", () => M.tailRec(0, ok)],
    [
      "gen",
      () =>
        M.gen(function* ($) {
          yield* $(Promise.resolve(ok(1)));
        }),
    ],
    ["getOrThrow", () => M.getOrThrow(1)],
    ["equals", () => M.equals(ok(1), 1)],
    ["tryCatch", () => M.tryCatch(1)],
  ])("bad input to %s is a TypeError that names it", (member, misuse) => {
    expect(misuse).toThrow(TypeError);
    expect(misuse).toThrow(`${name}.${member}`);
  });
});

test("safe division", () => {
  const by = (b) => (a) => (b === 0 ? Option.none : Option.some(a / b));
  expect(pipe(Option.some(100), Option.bind(by(2)), Option.bind(by(5)), Option.bind(by(2)))).toEqual(
    Option.some(5),
  );
  expect(pipe(Option.some(100), Option.bind(by(0)), Option.bind(by(2)))).toEqual(Option.none);
});

test("none cannot be changed", () => {
  expect(() => Object.assign(Option.none, { _tag: "Some" })).toThrow(TypeError);
});

test("catchTag handles its own tag alone", () => {
  const handle = Result.catchTag("Gone", ({ id }) => Result.ok(id));
  const others = [Result.ok(1), Result.error({ _tag: "Other" }), Result.error(null), Result.error("Gone")];
  expect([Result.error({ _tag: "Gone", id: 7 }), ...others].map(handle)).toEqual([Result.ok(7), ...others]);
});

test("getOrThrow throws an Error itself, and keeps any other error as the cause", () => {
  const boom = new Error("boom");
  const thrownBy = (error) => Result.tryCatch(() => Result.getOrThrow(Result.error(error))).error;
  expect(thrownBy(boom)).toBe(boom);
  expect(thrownBy({ code: 7 })).toMatchObject({
    message: "Result.getOrThrow: got Error({ code: 7 })",
    cause: { code: 7 },
  });
});

test("equals and show cope with a value that contains itself", () => {
  const loop = (n) => {
    const node = { n };
    return Object.assign(node, { next: node });
  };
  expect([1, 2].map((n) => Option.equals(Option.some(loop(1)), Option.some(loop(n))))).toEqual([true, false]);
  expect(Option.show(Option.some(loop(1)))).toBe("Some({ n: 1, next: … })");
});
