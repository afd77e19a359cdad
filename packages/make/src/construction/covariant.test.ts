import * as fc from "fast-check";
import { Either, List, Make, Monoids, Option, Result } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test, vi } from "vitest";
import { Closure, closureOptions, logs, outcomeOptions } from "../../../../test/support/laws.js";

const lists = (value) => fc.array(value, { maxLength: 2 });
const options = outcomeOptions(Option.some, () => Option.none).arbitrary;
const nested = { arbitrary: (value) => lists(options(value)) };
const paired = { arbitrary: (value) => fc.tuple(lists(value), options(value)) };
const oneOf = {
  arbitrary: (value) => fc.oneof(lists(value).map(Either.left), options(value).map(Either.right)),
};
const summaries = { arbitrary: () => fc.string({ maxLength: 2 }) };
// Steps from 0 or 1 to a list: what they give depends on their input.
const steps = {
  arbitrary: (value) => fc.tuple(lists(value), lists(value)).map((outputs) => (input) => outputs[input]),
  observe: (step) => [step(0), step(1)],
  choice: "leftDistribution",
  rigid: true,
};

const Text = Make.Monoid.viaCombineAndNeutral({ combine: (a, b) => a + b, neutral: "" });
const Arrow = Make.Arrow.fromMonad(List.Monad);
const ArrowApply = Make.ArrowApply.fromMonad(List.Monad);
const ArrowPlus = Make.ArrowPlus.fromMonadPlus(List.MonadPlus);

const ofBoth = (builder, given, ...names) =>
  names.map((name) => [name, builder, [List[name], Option[name]], given]);
const cases = [
  ...ofBoth(
    "composition",
    nested,
    "Functor",
    "Alt",
    "Apply",
    "Applicative",
    "Alternative",
    "Selective",
    "Foldable",
  ),
  ...ofBoth("product", paired, "Functor", "Alt", "Apply", "Applicative", "Alternative", "Selective"),
  ...ofBoth("product", paired, "Bind", "Monad", "MonadPlus", "Foldable"),
  ...ofBoth("sum", oneOf, "Functor", "Foldable"),
  ...["Apply", "Applicative", "Selective"].map((name) => [name, "constant", [Text], summaries]),
  ...["Functor", "Apply", "Applicative"].map((name) => [name, "fromArrow", [Arrow], steps]),
  ...["Bind", "Monad"].map((name) => [name, "fromArrowApply", [ArrowApply], steps]),
  ["Alternative", "fromArrowPlus", [ArrowPlus], steps],
  ["Selective", "fromArrowChoice", [Make.ArrowChoice.fromMonad(List.Monad)], steps],
  ["MonadPlus", "fromArrowApplyAndArrowPlus", [ArrowApply, ArrowPlus], steps],
  [
    "Functor",
    "fromBifunctor",
    [Either.Bifunctor],
    { arbitrary: (value) => fc.oneof(value.map(Either.left), value.map(Either.right)) },
  ],
];

describe.each(cases)("Make.%s.%s", (name, builder, args, given) => {
  const build = Make[name][builder];

  test("is lawful", () =>
    Laws.assert(Laws[name[0].toLowerCase() + name.slice(1)](build(...args), given), { numRuns: 15 }));

  test("names itself when any one argument is not a module", () => {
    for (const index of args.keys())
      expect(() => build(...args.with(index, {}))).toThrow(`Make.${name}.${builder}`);
  });
});

test("no builder between abstractions goes untried", () => {
  const names = new Set([...cases.map(([name]) => name), "Comonad", "Traversable"]);
  const all = [...names].flatMap((name) =>
    Object.keys(Make[name])
      .filter((key) => !/^(via|over|core|operation|infix|syntax|fromMonad$)/.test(key))
      .map((key) => `${name}.${key}`),
  );
  expect(cases.map(([name, builder]) => `${name}.${builder}`).sort()).toEqual(all.sort());
});

describe("effects run left to right", () => {
  test("in both layers of a composition", () => {
    const { product } = Make.Applicative.composition(Closure, Closure);
    const [inner, log] = product(logs("a", logs("x", 1)), logs("b", logs("y", 2)))("");
    expect([log, inner("")]).toEqual(["ab", [[1, 2], "xy"]]);
  });

  test("in both halves of a product", () => {
    const { product } = Make.Applicative.product(Closure, Result.Applicative);
    const [step, result] = product([logs("a", 1), Result.error("x")], [logs("b", 2), Result.error("y")]);
    expect([step(""), result]).toEqual([[[1, 2], "ab"], Result.error("x")]);
  });

  test("in a constant, which never calls back", () => {
    const f = vi.fn();
    expect(Make.Applicative.constant(Text).lift3("a", "b", "c", f)).toBe("abc");
    expect(f).not.toHaveBeenCalled();
  });

  test("in an arrow, where a branch that is not chosen does not run", () => {
    const { ifElse, product } = Make.Selective.fromArrowChoice(Make.ArrowChoice.fromMonad(Closure));
    const chosen = ifElse(
      (n) => logs("t", n > 0),
      (n) => logs("y", n * 10),
      (n) => logs("n", n),
    );
    expect(product(chosen, (n) => logs("z", -n))(2)("")).toEqual([[20, -2], "tyz"]);
  });
});

test("the Applicative and the Monad of one arrow agree", () => {
  const [p, q] = [(n) => [n, n + 1], (n) => [-n, 0]];
  const expected = [
    [1, -1],
    [1, 0],
    [2, -1],
    [2, 0],
  ];
  expect(Make.Applicative.fromArrow(Arrow).product(p, q)(1)).toEqual(expected);
  expect(Make.Monad.fromArrowApply(ArrowApply).product(p, q)(1)).toEqual(expected);
});

test("a constant Selective is not rigid when it counts only the steps that are sure to run", async () => {
  const Sure = Make.Selective.overApplicativeViaSelect(Make.Applicative.constant(Text), { select: (a) => a });
  await Laws.assert(Laws.selective(Sure, summaries));
  await expect(Laws.assert(Laws.selective(Sure, { ...summaries, rigid: true }))).rejects.toThrow(
    "apply is select",
  );
});

test("a product of an eager and a lazy monad is lawful", () => {
  const arbitrary = (value) => fc.tuple(options(value), closureOptions.arbitrary(value));
  const observe = ([option, step]) => [option, step("")];
  return Laws.assert(Laws.monad(Make.Monad.product(Option.Monad, Closure), { arbitrary, observe }), {
    numRuns: 15,
  });
});

describe("long loops", () => {
  const turns = 50_000;
  const counting = (M, onTurn = () => {}) =>
    M.gen(function* ($) {
      let total = 0;
      for (let turn = 0; turn < turns; turn++) {
        onTurn();
        total += yield* $(M.pure(1));
      }
      return total;
    });

  test("stay linear in a product, whose bind calls its function for each half", () => {
    let calls = 0;
    const totals = counting(Make.Monad.product(Option.Monad, Result.Monad), () => calls++);
    expect(totals).toEqual([Option.some(turns), Result.ok(turns)]);
    expect(calls).toBeLessThanOrEqual(4 * turns);
  });

  test("keep the stack flat in the Monad of an arrow", () => {
    const M = Make.Monad.fromArrowApply(Make.ArrowApply.fromMonad(Option.Monad));
    expect(counting(M)("input")).toEqual(Option.some(turns));
  });
});

test("a value of the wrong shape is named", () => {
  expect(() => Make.Functor.product(List.Functor, List.Functor).map([[1]], String)).toThrow(
    "product: each of its values must be a pair",
  );
  expect(() => Make.Foldable.sum(List.Foldable, List.Foldable).length([1])).toThrow(
    "sum: expected a Left or a Right",
  );
});

test.each(["product", "composition"])("the neutral of a %s is read afresh", (builder) => {
  const Fresh = Make.Alternative.overApplicative(List.Applicative, {
    combine: List.concat,
    get neutral() {
      return [];
    },
  });
  const M = Make.Alternative[builder](Fresh, Fresh);
  expect(M.neutral).not.toBe(M.neutral);
});

test("traversing with a product of constants sums up twice in one pass", () => {
  const Both = Make.Applicative.product(
    Make.Applicative.constant(Monoids.sum),
    Make.Applicative.constant(Text),
  );
  expect(List.traverse(Both)(["ab", "c"], (text) => [text.length, text])).toEqual([3, "abc"]);
});
