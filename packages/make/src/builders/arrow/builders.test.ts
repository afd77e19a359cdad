import { Either, Fun, List, Make, Option, pipe } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken, Closure, logs } from "../../../../../test/support/laws.js";
import {
  agreements,
  byStages,
  functionOptions,
  intoList,
  intoLog,
  only,
  productOptions,
  stepsInto,
  suiteOf,
  wholeBuilders,
} from "../../../../../test/support/steps.js";

const log = stepsInto(Closure);
const list = stepsInto(List.MonadPlus);
const category = Make.Category.viaIdAndCompose(only(log, "id", "compose"));
const arrow = Make.Arrow.overCategoryAndViaArrowAndFst(category, only(log, "arrow", "fst"));
const listArrow = Make.Arrow.fromMonad(List.Monad);

// For each abstraction: the arguments of each builder, all for one type.
const builders = {
  Semigroupoid: { viaCompose: [only(log, "compose")], fromMonad: [Closure] },
  Category: {
    viaIdAndCompose: [only(log, "id", "compose")],
    overSemigroupoid: [Make.Semigroupoid.fromMonad(Closure), only(log, "id")],
    fromMonad: [Closure],
  },
  Arrow: {
    overCategoryAndViaArrowAndFst: [category, only(log, "arrow", "fst")],
    overCategoryAndViaArrowAndSplit: [category, only(log, "arrow", "split")],
    fromStrongAndCategory: [Make.Strong.fromMonad(Closure), category],
    fromMonad: [Closure],
  },
  ArrowChoice: {
    overArrowWithLeft: [arrow, only(log, "left")],
    overArrowWithChoose: [arrow, only(log, "choose")],
    overArrowWithLeftAndChoose: [arrow, only(log, "left", "choose")],
    fromMonad: [Closure],
  },
  ArrowApply: { overArrow: [arrow, only(log, "apply")], fromMonad: [Closure] },
  ArrowZero: { overArrow: [listArrow, only(list, "neutral")], fromMonadPlus: [List.MonadPlus] },
  ArrowAlt: { overArrow: [listArrow, only(list, "combine")], fromMonadPlus: [List.MonadPlus] },
  ArrowPlus: { overArrow: [listArrow, only(list, "combine", "neutral")], fromMonadPlus: [List.MonadPlus] },
};

describe.each(Object.entries(builders))("%s", (name, table) => {
  const make = Make[name];
  const options = "fromMonadPlus" in table ? intoList : intoLog;
  const lawsOf = (M, given = options) => Laws[suiteOf(name)](M, given);
  const built = Object.entries(table).map(([builder, args]) => [builder, make[builder](...args)]);

  test("the table has every builder", () => {
    expect(wholeBuilders(make).filter((builder) => builder !== "product")).toEqual(Object.keys(table).sort());
  });

  test.each(built)("%s is lawful", async (_, M) => {
    expect(await broken(lawsOf(M), { numRuns: 15 })).toEqual([]);
  });

  test.each([...built.slice(1), ...byStages(make, table)])(`%s agrees with ${built[0][0]}`, async (_, M) => {
    expect(await broken(agreements(lawsOf(M), lawsOf(built[0][1])), { numRuns: 5 })).toEqual([]);
  });

  if ("product" in make) {
    test("product is lawful", async () => {
      const [other, given] = name in Fun ? [Fun[name], functionOptions] : [built[1][1], options];
      const laws = lawsOf(make.product(built[0][1], other), productOptions(options, given));
      expect(await broken(laws, { numRuns: 10 })).toEqual([]);
    });
  }
});

const p = (a) => logs("p", `p(${a})`);
const q = (a) => logs("q", `q(${a})`);
const f = (a) => `f(${a})`;

describe.each(Object.entries(builders.ArrowChoice))("values and order of effects, by %s", (builder, args) => {
  const M = Make.ArrowChoice[builder](...args);
  const cases = [
    [["compose", "composeRightToLeft", "%", "<%", "<<<"], [p, q], 1, "p(q(1))", "qp"],
    [["composeLeftToRight", "%>", ">>>"], [p, q], 1, "q(p(1))", "pq"],
    [["arrow"], [f], 1, "f(1)", ""],
    [["fst"], [p], [1, 2], ["p(1)", 2], "p"],
    [["snd"], [p], [1, 2], [1, "p(2)"], "p"],
    [["split", "***"], [p, q], [1, 2], ["p(1)", "q(2)"], "pq"],
    [["fanOut", "&&&"], [p, q], 1, ["p(1)", "q(1)"], "pq"],
    [["preComposeLeftToRight", "preComposeRightToLeft", "<<^"], [p, f], 1, "p(f(1))", "p"],
    [["postComposeLeftToRight", "postComposeRightToLeft", ">>^"], [p, f], 1, "f(p(1))", "p"],
    [["^>>"], [f, p], 1, "p(f(1))", "p"],
    [["^<<"], [f, p], 1, "f(p(1))", "p"],
    [["left"], [p], Either.left(1), Either.left("p(1)"), "p"],
    [["left"], [p], Either.right(1), Either.right(1), ""],
    [["right"], [p], Either.left(1), Either.left(1), ""],
    [["right"], [p], Either.right(1), Either.right("p(1)"), "p"],
    [["choose", "+++"], [p, q], Either.left(1), Either.left("p(1)"), "p"],
    [["choose", "+++"], [p, q], Either.right(1), Either.right("q(1)"), "q"],
    [["fanIn", "|||"], [p, q], Either.left(1), "p(1)", "p"],
    [["fanIn", "|||"], [p, q], Either.right(1), "q(1)", "q"],
  ];

  test.each(cases)("%j", (members, [first, ...rest], input, output, effects) => {
    for (const member of members) {
      expect(M[member](first, ...rest)(input)("")).toEqual([output, effects]);
      if (rest.length > 0) expect(pipe(first, M[member](...rest))(input)("")).toEqual([output, effects]);
    }
  });

  test("every operator has a case", () => {
    expect(cases.flatMap(([members]) => members)).toEqual(expect.arrayContaining(Object.keys(M.Infix)));
  });
});

describe("alternatives", () => {
  const All = Make.ArrowPlus.fromMonadPlus(List.MonadPlus);
  const First = Make.ArrowPlus.fromMonadPlus(Option.MonadPlus);
  const [a, b] = [(n) => [`a${n}`], (n) => [`b${n}`]];

  test("keep their order", () => {
    expect(All["<|>"](a, b)(1)).toEqual(["a1", "b1"]);
    expect(pipe(a, All.combine(b))(1)).toEqual(["a1", "b1"]);
    expect(All.reduce([b, a, a])(1)).toEqual(["b1", "a1", "a1"]);
    expect(First.reduceNonEmpty([First.neutral, Option.some, First.arrow(f)])(1)).toEqual(Option.some(1));
  });

  test("of nothing give neutral, or None", () => {
    expect([All.reduce([])(1), All.times(a, 0)(1), All.timesNonEmpty(a, 0)]).toEqual([[], [], Option.none]);
  });

  test("by the hundred thousand fit in the stack", () => {
    expect(All.times(a, 100_000)(1).length).toBe(100_000);
    expect(All.reduce(Array(100_000).fill(a))(1).length).toBe(100_000);
  });
});

test("apply runs the step that arrives", () => {
  expect(Make.ArrowApply.fromMonad(Closure).apply()([p, 1])("")).toEqual(["p(1)", "p"]);
});

test("an override reaches what is derived from it, in a stronger module too", () => {
  const split = (p, q) => (pair) => Closure.keepRight(logs("!"), log.split(p, q)(pair));
  const Loud = Make.Arrow.overCategoryAndViaArrowAndFst(category, { ...only(log, "arrow", "fst"), split });
  const Stronger = Make.ArrowApply.overArrow(Loud, only(log, "apply"));
  for (const M of [Loud, Stronger]) expect(M["&&&"](p, q)(1)("")[1]).toBe("!pq");
});

test.each([
  [
    () => Make.Category.viaIdAndCompose(only(log, "compose")),
    /viaIdAndCompose: .* lacks "id".*Make.Semigroupoid.viaCompose/,
  ],
  [
    () => Make.ArrowChoice.overArrowWithLeft(category, log),
    /overArrowWithLeft needs a built Arrow: .* lacks "arrow"/,
  ],
  [() => Make.ArrowZero.overArrow(arrow, {}), /Make.ArrowZero.overArrow: .* lacks "neutral"/],
  [() => Make.ArrowPlus.fromMonadPlus(Closure), /Make.ArrowPlus.fromMonadPlus needs a built MonadPlus/],
  [() => Make.Arrow.product(arrow, category), /Make.Arrow.product needs a built Arrow/],
  [() => Make.Arrow.product(arrow, arrow).fst(p), /Arrow.fst\(p\): p must be a pair/],
  [() => listArrow.compose(p, 1), /Arrow.compose\(p, q\): q must be a function/],
  [() => arrow[">>^"](p, "f"), /post must be a function/],
  [() => listArrow.split(List.pure, List.pure)("ab"), /the input must be a pair, but got "ab"/],
  [() => Make.ArrowChoice.fromMonad(List.Monad).left(List.pure)(1), /expected a Left or a Right, but got 1/],
  [() => Make.ArrowApply.fromMonad(List.Monad).apply()([1, 2]), /first half of the input must be a function/],
  [() => Make.ArrowAlt.fromMonadPlus(List.MonadPlus).reduceNonEmpty([]), /at least one item/],
  [() => Make.ArrowPlus.fromMonadPlus(List.MonadPlus).times(List.pure, 1.5), /n must be a whole number/],
])("bad input is refused: %#", (run, message) => {
  expect(run).toThrow(message);
});
