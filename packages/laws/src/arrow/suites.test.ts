import { Fun, List, Make, Option } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";
import { broken, Closure, logs, outcomeOptions } from "../../../../test/support/laws.js";
import {
  functionOptions,
  intoList,
  intoLog,
  kleisliOptions,
  only,
  stepsInto,
} from "../../../../test/support/steps.js";

const log = stepsInto(Closure);
const list = stepsInto(List.MonadPlus);
const logArrow = Make.Kleisli.arrow(Closure);
const listArrow = Make.Kleisli.arrow(List.Monad);
const All = Make.Kleisli.arrowPlus(List.MonadPlus);
const First = Make.Kleisli.arrowPlus(Option.MonadPlus);
const intoOption = kleisliOptions(outcomeOptions(Option.some, () => Option.none));

/** A member whose steps log one mark too many. */
const noisy =
  (member) =>
  (...args) =>
  (input) =>
    Closure.keepRight(logs("!"), log[member](...args)(input));
const arrowWith = (members) =>
  Make.Arrow.overCategoryAndViaArrowAndFst(logArrow, { ...only(log, "arrow", "fst"), ...members });
const backwards =
  (p, q) =>
  ([a, b]) =>
    Closure.lift2(q(b), p(a), (y, x) => [x, y]);

test.each([
  [
    "semigroupoid",
    "a step that runs twice",
    Make.Semigroupoid.viaCompose({ compose: (p, q) => log.compose(p, log.compose(p, q)) }),
    intoLog,
    ["Semigroupoid: associativity"],
  ],
  [
    "category",
    "an id with an effect",
    Make.Category.viaIdAndCompose({ id: noisy("id"), compose: log.compose }),
    intoLog,
    ["Category: left identity", "Category: right identity"],
  ],
  [
    "arrow",
    "an arrow with an effect",
    arrowWith({ arrow: noisy("arrow") }),
    intoLog,
    ["Arrow: arrow keeps identity", "Arrow: arrow keeps composition"],
  ],
  [
    "arrow",
    "a fst with an effect",
    arrowWith({ fst: noisy("fst") }),
    intoLog,
    [
      "Arrow: fst keeps arrow",
      "Arrow: fst keeps composition",
      "Arrow: fst runs the step on the first half",
      "Arrow: associativity of fst",
    ],
  ],
  [
    "arrow",
    "a half that is lost",
    arrowWith({
      fst:
        (p) =>
        ([a]) =>
          log.fst(p)([a, a]),
    }),
    intoLog,
    ["Arrow: fst ignores the other side"],
  ],
  [
    "arrow",
    "a split that runs backwards",
    arrowWith({ split: backwards }),
    intoLog,
    ["split", "***", "fanOut", "&&&"].map((name) => `Arrow: ${name} agrees with its definition`),
  ],
  [
    "arrowChoice",
    "a left with an effect",
    Make.ArrowChoice.overArrowWithLeft(logArrow, { left: noisy("left") }),
    intoLog,
    [
      "left keeps arrow",
      "left keeps composition",
      "left runs the step on a Left",
      "associativity of left",
    ].map((name) => `ArrowChoice: ${name}`),
  ],
  [
    "arrowApply",
    "an apply with an effect",
    Make.ArrowApply.overArrow(logArrow, { apply: noisy("apply") }),
    intoLog,
    [
      "apply runs a step that was just made",
      "apply keeps a step before",
      "apply runs the step that arrives",
    ].map((name) => `ArrowApply: ${name}`),
  ],
  [
    "arrowApply",
    "a step that never runs",
    Make.ArrowApply.overArrow(Fun.Arrow, {
      apply:
        () =>
        ([, a]) =>
          a,
    }),
    functionOptions,
    ["ArrowApply: apply keeps a step after"],
  ],
  [
    "arrowZero",
    "a neutral with an output",
    Make.ArrowZero.overArrow(listArrow, { neutral: (a) => [a] }),
    intoList,
    ["ArrowZero: neutral ignores its input", "ArrowZero: left absorption"],
  ],
  [
    "arrowZero",
    "a constant for a neutral",
    Make.ArrowZero.overArrow(listArrow, { neutral: () => [0] }),
    { ...intoList, absorption: "both" },
    ["ArrowZero: fst keeps neutral", "ArrowZero: right absorption"],
  ],
  [
    "arrowAlt",
    "a combine that adds the input",
    Make.ArrowAlt.overArrow(listArrow, { combine: (p, q) => (a) => [...p(a), ...q(a), a] }),
    intoList,
    [
      "ArrowAlt: associativity",
      "ArrowAlt: a function before distributes",
      "ArrowAlt: a function after distributes",
    ],
  ],
  [
    "arrowAlt",
    "a combine that drops repeats",
    Make.ArrowAlt.overArrow(listArrow, { combine: (p, q) => (a) => [...new Set([...p(a), ...q(a)])] }),
    intoList,
    ["ArrowAlt: fst distributes"],
  ],
  [
    "arrowPlus",
    "a combine that keeps the first step",
    Make.ArrowPlus.overArrow(listArrow, { neutral: list.neutral, combine: (p) => p }),
    intoList,
    ["ArrowPlus: left identity"],
  ],
  [
    "arrowPlus",
    "a combine that keeps the last step",
    Make.ArrowPlus.overArrow(listArrow, { neutral: list.neutral, combine: (_, q) => q }),
    intoList,
    ["ArrowPlus: right identity"],
  ],
  [
    "arrowPlus",
    "false claims for List",
    All,
    { ...intoList, choice: "leftCatch", rightDistribution: true },
    ["ArrowAlt: left catch", "ArrowAlt: right distribution"],
  ],
  [
    "arrowPlus",
    "a false claim for Option",
    First,
    { ...intoOption, choice: "leftDistribution" },
    ["ArrowAlt: left distribution"],
  ],
])("%s catches %s", async (suite, _, M, options, expected) => {
  const laws = Laws[suite](M, options).filter(({ name }) => expected.includes(name));
  expect((await broken(laws, { numRuns: 300 })).sort()).toEqual(expected.sort());
});

test("every member is held against the minimal core", () => {
  for (const [suite, M, core] of [
    ["arrowPlus", All, ["combine", "neutral"]],
    ["arrowChoice", Fun.ArrowChoice, ["left"]],
  ]) {
    const held = Laws[suite](M, intoList).flatMap(
      ({ name }) => / (\S+) agrees with its definition/.exec(name)?.[1] ?? [],
    );
    const members = Object.keys({ ...M.Core, ...M.Operation, ...M.Infix });
    expect([...held, "id", "compose", "arrow", "fst", ...core].sort()).toEqual(members.sort());
  }
});

test("a misspelt claim is refused", () => {
  expect(() => Laws.arrowAlt(All, { ...intoList, choice: "leftcatch" })).toThrow(
    'Laws.arrowAlt: choice must be "leftCatch" or',
  );
});
