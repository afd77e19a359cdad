import * as fc from "fast-check";
import { List, Make, Monoids, Option, pipe, Result } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken, Closure, logs } from "../../../../test/support/laws.js";
import { countLeft, million, testSteps } from "../../../../test/support/programs.js";

// Closure has no stack safety of its own, so whatever is safe here is made so by the transformer.
const inner = (T) => (n) => T.upper(logs(n < 6 ? n : "", n));

describe("StateT", () => {
  const T = Make.StateT.overMonad(Closure);
  testSteps(T, {
    effect: (n) =>
      T.keepRight(
        inner(T)(n),
        T.modify((s) => s * 2 + n),
      ),
    step: inner(T),
    observe: (m) => T.run(m, 1)(""),
    resultOf: (m) => T.evaluate(m, 0)("")[0],
  });

  test("each branch of the inner monad has its own state", () => {
    const Walk = Make.StateT.overMonad()(List.Monad);
    const walk = Walk.gen(function* ($) {
      for (const _ of [1, 2]) {
        const move = yield* $(Walk.upper([-1, 1]));
        yield* $(Walk.modify((at) => at + move));
      }
    });
    expect(Walk.execute(walk, 0)).toEqual([-2, 0, 0, 2]);
  });

  test("over a lazy monad, nothing runs until that monad does", () => {
    let calls = 0;
    const waiting = T.run(
      T.gets(() => ++calls),
      0,
    );
    expect([calls, waiting("")[0], waiting("")[0]]).toEqual([0, [1, 0], [2, 0]]);
  });
});

describe("ReaderT", () => {
  const T = Make.ReaderT.overMonad(Closure);
  testSteps(T, {
    effect: (n) => T.reader((environment) => logs(environment + n, n)),
    step: inner(T),
    observe: (m) => T.run(m, "e")(""),
    resultOf: (m) => T.run(m, "e")("")[0],
  });

  test("local lasts across inner steps, and ends in each branch", () => {
    const Each = Make.ReaderT.overMonad(List.Monad);
    const inside = Each.local(Each.keepRight(Each.upper([1, 2]), Each.ask()), (n) => n + 1);
    expect(Each.run(Each.all([inside, Each.asks(String)]), 0)).toEqual([
      [1, "0"],
      [1, "0"],
    ]);
  });
});

describe("WriterT", () => {
  const T = Make.WriterT.overMonad(Closure, List.Monoid());
  testSteps(T, {
    effect: (n) => T.keepRight(inner(T)(n), T.tell([n])),
    step: (n) => T.keepLeft(inner(T)(n), T.tell([n])),
    observe: (m) => T.run(m)(""),
    resultOf: (m) => T.run(m)("")[0][0],
  });

  test("each branch of the inner monad has its own log", () => {
    const Trip = Make.WriterT.overMonad(List.Monad, Monoids.sum);
    const fare = Trip.listen(Trip.bind(Trip.upper([2, 15]), (cost) => Trip.writer("go", cost)));
    expect(Trip.run(Trip.keepRight(Trip.tell(100), fare))).toEqual([
      [["go", 2], 102],
      [["go", 15], 115],
    ]);
  });
});

describe("OptionT", () => {
  const T = Make.OptionT.overMonad(Closure);
  const observe = (m) => T.run(m)("");
  testSteps(T, {
    effect: (n) => T.wrap(logs(n, n === 0 ? Option.none : Option.some(n))),
    step: inner(T),
    observe,
    resultOf: (m) => observe(m)[0].value,
  });

  test("none skips the later steps, and orElse goes on with the earlier effects kept", () => {
    const stopped = T.all([inner(T)(1), T.none, inner(T)(2)]);
    expect(observe(stopped)).toEqual([Option.none, "1"]);
    expect(observe(T.orElse(stopped, (...args) => T.upper(logs("!", args))))).toEqual([
      Option.some([]),
      "1!",
    ]);
    expect(observe(T.orElse(T.fromOption(Option.some(null)), () => stopped))).toEqual([
      Option.some(null),
      "",
    ]);
  });
});

describe("ResultT", () => {
  const T = Make.ResultT.overMonad(Closure);
  const observe = (m) => T.run(m)("");
  testSteps(T, {
    effect: (n) => T.wrap(logs(n, n < 2 ? Result.error(n) : Result.ok(n))),
    step: inner(T),
    observe,
    resultOf: (m) => observe(m)[0].value,
  });

  test("an error skips the later steps, up to the nearest orElse", () => {
    const failed = T.all([inner(T)(1), T.fromResult(Result.error("a")), inner(T)(2)]);
    expect(observe(failed)).toEqual([Result.error("a"), "1"]);
    expect(observe(T.mapError(failed, (e) => `${e}!`))).toEqual([Result.error("a!"), "1"]);
    const recovered = pipe(
      failed,
      T.orElse((e) => T.error(`${e}b`)),
      T.map(() => "skipped"),
      T.orElse(T.pure),
    );
    expect(observe(T.keepLeft(recovered, inner(T)(3)))).toEqual([Result.ok("ab"), "13"]);
  });

  test("orElse does not catch a later error, nor an exception", () => {
    expect(observe(T.bind(T.orElse(T.pure("late"), T.pure), T.error))).toEqual([Result.error("late"), ""]);
    expect(() => observe(T.orElse(T.map(T.pure("{"), JSON.parse), T.pure))).toThrow(SyntaxError);
  });

  test("recoveries nest to any depth", () => {
    let m = T.error(0);
    for (let depth = 0; depth < 50_000; depth++) m = T.orElse(m, (n) => T.error(n + 1));
    expect(observe(m)[0]).toEqual(Result.error(50_000));
  });
});

describe("StateT over ResultT over a monad of closures", () => {
  const Failing = Make.ResultT.overMonad(Closure);
  const T = Make.StateT.overMonad(Failing);
  const step = (n) => T.upper(inner(Failing)(n));
  const observe = (m) => Failing.run(T.run(m, 1))("");
  testSteps(T, {
    effect: (n) =>
      n === 0
        ? T.upper(Failing.error(n))
        : T.keepRight(
            step(n),
            T.modify((s) => s * 2 + n),
          ),
    step,
    observe,
    resultOf: (m) => observe(m)[0].value[0],
  });

  test("a million steps that each reach the innermost monad", () => {
    const tick = T.upper(Failing.upper((ticks) => [undefined, ticks + 1]));
    const [outcome, ticks] = Failing.run(
      T.execute(
        countLeft(T, million, () => tick),
        "kept",
      ),
    )(0);
    expect([outcome, ticks]).toEqual([Result.ok("kept"), million]);
  });

  test("an error drops the state, and keeps the innermost effects", () => {
    const failed = T.all([T.set(5), step(1), T.upper(Failing.error("no")), step(2)]);
    expect(observe(failed)).toEqual([Result.error("no"), "1"]);
  });
});

describe.each([
  {
    name: "StateT",
    over: (M) => Make.StateT.overMonadPlus()(M),
    effect: (T, n) => T.modify((s) => s * 2 + n),
    run: (T, m) => T.run(m, 1),
  },
  {
    name: "ReaderT",
    over: Make.ReaderT.overMonadPlus,
    effect: (T, n) => T.bind(T.ask(), (limit) => T.guard(n < limit)),
    run: (T, m) => T.run(m, 4),
  },
  {
    name: "WriterT",
    over: (M) => Make.WriterT.overMonadPlus(M, List.Monoid()),
    effect: (T, n) => T.tell([n]),
    run: (T, m) => T.run(m),
  },
])("$name over a MonadPlus", ({ over, effect, run }) => {
  test.each([
    ["leftCatch", Option.MonadPlus],
    ["leftDistribution", List.MonadPlus],
  ])("keeps the inner monad's laws: %s", async (choice, M) => {
    const T = over(M);
    const arbitrary = (value) =>
      fc
        .array(fc.tuple(fc.nat(5), value), { maxLength: 2 })
        .map((options) => T.reduce(options.map(([n, a]) => T.replace(effect(T, n), a))));
    const laws = Laws.monadPlus(T, { arbitrary, observe: (m) => run(T, m), choice, absorption: "both" });
    expect(await broken(laws, { numRuns: 15 })).toEqual([]);
  });

  test("a side that gives up leaves no trace", () => {
    const T = over(Option.MonadPlus);
    const abandoned = T.keepRight(effect(T, 1), T.neutral);
    expect(run(T, T.combine(abandoned, effect(T, 2)))).toEqual(run(T, effect(T, 2)));
  });

  test("choices side by side, and one after another, need no stack", () => {
    const T = over(Option.MonadPlus);
    const expected = run(T, T.pure(10_000));
    let left = T.neutral;
    let right = T.pure(10_000);
    for (let index = 0; index < 10_000; index++) {
      left = T.combine(left, T.neutral);
      right = T.combine(T.neutral, right);
    }
    expect(run(T, T.combine(left, right))).toEqual(expected);
    expect(
      run(
        T,
        countLeft(T, 10_000, (n) => T.combine(T.neutral, T.pure(n))),
      ),
    ).toEqual(expected);
  });
});

test("bad input is named", () => {
  expect(() => Make.StateT.overMonad(undefined)).toThrow("Make.StateT.overMonad");
  expect(() => Make.OptionT.overMonad(Closure.Core)).toThrow("a whole Monad, and not only its Core");
  expect(() => Make.ReaderT.overMonadPlus(Closure)).toThrow(/Make.ReaderT.overMonadPlus.*combine/);
  expect(() => Make.WriterT.overMonad(Closure)).toThrow("Make.WriterT.overMonad needs a built Monoid");
  const T = Make.ResultT.overMonad(List.Monad);
  expect(() => T.fromResult(Option.none)).toThrow("ResultT.fromResult: its argument must be a Result");
  expect(() => T.run(T.wrap([1]))).toThrow("ResultT.wrap: the value of the inner step must be a Result");
  expect(() => T.run(T.bind(T.pure(1), (n) => [n]))).toThrow("ResultT.run: a callback must give");
  const Plus = Make.ReaderT.overMonadPlus(List.MonadPlus);
  expect(() => Plus.combine(Plus.neutral, [])).toThrow("combine(fa, fb): fb must be a step");
});
