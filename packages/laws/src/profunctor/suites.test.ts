import * as fc from "fast-check";
import { Either, Fun, Make, Pair } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";
import { broken, Closure, logs } from "../../../../test/support/laws.js";
import { functionOptions, intoLog, only, stepsInto } from "../../../../test/support/steps.js";
import { eithers, mirrored, pairs } from "./tensor.js";

const log = stepsInto(Closure);
const pairOptions = { arbitrary: (first, second) => fc.tuple(first, second) };

/** A member whose steps log one mark too many. */
const noisy =
  (member) =>
  (...args) =>
  (input) =>
    Closure.keepRight(logs("!"), log[member](...args)(input));

test.each([
  [
    "bifunctor",
    "sides that trade places",
    Make.Bifunctor.viaBimap({ bimap: ([a, b], f, g) => [g(b), f(a)] }),
    pairOptions,
    ["Bifunctor: identity", "Bifunctor: composition"],
  ],
  [
    "bifunctor",
    "a wrong override",
    Make.Bifunctor.viaBimap({ bimap: Pair.bimap, replaceFst: (x) => x }),
    pairOptions,
    ["Bifunctor: replaceFst agrees with its definition"],
  ],
  [
    "profunctor",
    "an extra effect",
    Make.Profunctor.viaDimap({ dimap: noisy("dimap") }),
    intoLog,
    [
      "identity",
      "composition",
      "one end at a time",
      "contramapFst identity",
      "contramapFst composition",
      "mapSnd identity",
      "mapSnd composition",
    ].map((name) => `Profunctor: ${name}`),
  ],
  [
    "profunctor",
    "a null that is taken for nothing",
    Make.Profunctor.viaDimap({ dimap: (p, pre, post) => (a) => post(p(pre(a)) ?? 0) }),
    functionOptions,
    ["Profunctor: identity"],
  ],
  [
    "strong",
    "an extra effect",
    Make.Strong.viaDimapAndFst({ dimap: log.dimap, fst: noisy("fst") }),
    intoLog,
    [
      "Strong: fst runs the step on the first half",
      "Strong: snd runs the step on the second half",
      "Strong: associativity of fst",
      "Strong: associativity of snd",
    ],
  ],
  [
    "strong",
    "a half that is lost",
    Make.Strong.overProfunctorViaFst(Fun.Profunctor, {
      fst:
        (p) =>
        ([a]) => [p(a), a],
    }),
    functionOptions,
    ["Strong: fst ignores the other side", "Strong: naturality of fst"],
  ],
  [
    "strong",
    "a snd that is fst",
    Make.Strong.viaDimapAndFst({ ...only(log, "dimap", "fst"), snd: log.fst }),
    intoLog,
    ["Strong: fst mirrors snd", "Strong: snd mirrors fst"],
  ],
  [
    "choice",
    "an extra effect",
    Make.Choice.viaDimapAndLeft({ dimap: log.dimap, left: noisy("left") }),
    intoLog,
    [
      "Choice: left runs the step on a Left",
      "Choice: right runs the step on a Right",
      "Choice: associativity of left",
    ],
  ],
  [
    "choice",
    "a step that runs on both cases",
    Make.Choice.overProfunctorViaLeft(Fun.Profunctor, {
      left: (p) => (e) => Either.Bifunctor.bimap(e, p, p),
    }),
    functionOptions,
    ["Choice: left ignores the other side"],
  ],
  [
    "closed",
    "a step that never runs",
    Make.Closed.overProfunctorViaClosed(Fun.Profunctor, { closed: () => (f) => f }),
    functionOptions,
    ["Closed: closed runs the step on a constant"],
  ],
  [
    "closed",
    "an argument that is lost",
    Make.Closed.overProfunctorViaClosed(Fun.Profunctor, { closed: (p) => (f) => () => p(f(0)) }),
    functionOptions,
    ["Closed: closed ignores the argument", "Closed: associativity of closed"],
  ],
])("%s catches %s", async (suite, _, M, options, expected) => {
  const laws = Laws[suite](M, options).filter(({ name }) => expected.includes(name));
  expect((await broken(laws)).sort()).toEqual(expected.sort());
});

test.each([
  [pairs, [[1, 2], 3], [1, [2, 3]]],
  [mirrored(pairs), [1, [2, 3]], [[1, 2], 3]],
  [eithers, Either.left(Either.left(1)), Either.left(1)],
  [eithers, Either.left(Either.right(1)), Either.right(Either.left(1))],
  [eithers, Either.right(1), Either.right(Either.right(1))],
])("assoc and unassoc move the nesting: %#", (T, before, after) => {
  expect([T.assoc(before), T.unassoc(after)]).toEqual([after, before]);
});

test("steps that are functions cannot be compared without observe", async () => {
  const laws = Laws.profunctor(Fun.Profunctor, { arbitrary: (output) => fc.func(output) });
  await expect(Laws.check(laws)).rejects.toThrow("Pass an `observe` option");
});

test("a report shows the inputs on which the sides differ", async () => {
  const M = Make.Profunctor.viaDimap({ dimap: noisy("dimap") });
  await expect(Laws.assert(Laws.profunctor(M, intoLog).slice(0, 1))).rejects.toThrow(/inputs.*\[/);
});

test.each([
  [
    () => Laws.strong(Fun.Profunctor, functionOptions),
    'Laws.strong: needs a module built by Make.Strong, but this one lacks "fst"',
  ],
  [() => Laws.choice(Fun.Choice), "Laws.choice: options must be an object"],
  [
    () => Laws.closed(Fun.Closed, { arbitrary: () => 1 }),
    "Laws.closed: what arbitrary gives must be a fast-check arbitrary",
  ],
  [
    () => Laws.profunctor(Fun.Profunctor, { ...functionOptions, observe: 1 }),
    "Laws.profunctor: observe must be a function",
  ],
])("bad input is refused: %#", (run, message) => {
  expect(run).toThrow(message);
});
