import * as fc from "fast-check";
import { Either, List, Make } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { listOptions } from "../../../../../test/support/laws.js";

// Every fundamental member of a list, each written without the others.
const list = {
  pure: (a) => [a],
  map: (xs, f) => xs.map((x) => f(x)),
  apply: (fs, xs) => fs.flatMap((f) => xs.map((x) => f(x))),
  product: (xs, ys) => xs.flatMap((x) => ys.map((y) => [x, y])),
  lift2: (xs, ys, f) => xs.flatMap((x) => ys.map((y) => f(x, y))),
  bind: (xs, f) => xs.flatMap((x) => f(x)),
  join: (xss) => xss.flat(),
  composeLeftToRight: (f, g) => (a) => f(a).flatMap((b) => g(b)),
  combine: (xs, ys) => [...xs, ...ys],
  neutral: [],
  select: (es, fs) => es.flatMap((e) => (e._tag === "Left" ? fs.map((f) => f(e.left)) : [e.right])),
  branch: (es, ls, rs) =>
    es.flatMap((e) => (e._tag === "Left" ? ls.map((l) => l(e.left)) : rs.map((r) => r(e.right)))),
  foldRight: (xs, initial, f) => xs.reduceRight((rest, x) => f(x, rest), initial),
  foldMapWith: (xs, neutral, combine, f) => xs.reduce((soFar, x) => combine(soFar, f(x)), neutral),
  traverse: (G) => (xs, f) =>
    xs.reduce((soFar, x) => G.lift2(soFar, f(x), (ys, y) => [...ys, y]), G.pure([])),
};
const suffixes = (xs) => xs.map((_, index) => xs.slice(index));
const nonEmpty = {
  extract: (xs) => xs[0],
  map: list.map,
  duplicate: suffixes,
  extend: (xs, f) => suffixes(xs).map((rest) => f(rest)),
  composeLeftToRight: (f, g) => (xs) => g(suffixes(xs).map((rest) => f(rest))),
};
const taking = (members) => (names) =>
  Object.fromEntries(names.split(" ").map((name) => [name, members[name]]));
const only = taking(list);
const focused = taking(nonEmpty);

/** The arguments of each builder. Its `core…` twin, if it has one, takes the same. */
const builders = {
  Functor: { viaMap: [only("map")] },
  Alt: { viaMapAndCombine: [only("map combine")], overFunctor: [List.Functor, only("combine")] },
  Apply: {
    viaMapAndApply: [only("map apply")],
    viaMapAndProduct: [only("map product")],
    viaMapAndLift2: [only("map lift2")],
    overFunctorViaApply: [List.Functor, only("apply")],
    overFunctorViaProduct: [List.Functor, only("product")],
    overFunctorViaLift2: [List.Functor, only("lift2")],
  },
  Applicative: {
    viaPureAndApply: [only("pure apply")],
    viaPureMapAndProduct: [only("pure map product")],
    viaPureAndLift2: [only("pure lift2")],
    overApply: [Make.Apply.viaMapAndApply(only("map apply")), only("pure")],
  },
  Alternative: {
    viaPureAndApply: [only("pure apply combine neutral")],
    viaPureMapAndProduct: [only("pure map product combine neutral")],
    viaPureAndLift2: [only("pure lift2 combine neutral")],
    overApplicative: [List.Applicative, only("combine neutral")],
  },
  Selective: {
    overApplicativeViaSelect: [List.Applicative, only("select")],
    overApplicativeViaBranch: [List.Applicative, only("branch")],
    overFunctorViaSelect: [List.Functor, only("pure select")],
    overFunctorViaBranch: [List.Functor, only("pure branch")],
    fromMonad: [List.Monad],
  },
  Bind: {
    viaMapAndBind: [only("map bind")],
    viaMapAndJoin: [only("map join")],
    viaMapAndKleisliComposition: [only("map composeLeftToRight")],
    overFunctorViaBind: [List.Functor, only("bind")],
    overFunctorViaKleisliComposition: [List.Functor, only("composeLeftToRight")],
  },
  Monad: {
    viaPureAndBind: [only("pure bind")],
    viaPureMapAndJoin: [only("pure map join")],
    viaPureAndKleisliComposition: [only("pure composeLeftToRight")],
  },
  MonadPlus: {
    viaBind: [only("pure bind combine neutral")],
    viaMapAndJoin: [only("pure map join combine neutral")],
    viaKleisliComposition: [only("pure composeLeftToRight combine neutral")],
    overMonad: [List.Monad, only("combine neutral")],
    overMonadAndAlternative: [
      List.Monad,
      Make.Alternative.viaPureAndApply(only("pure apply combine neutral")),
    ],
  },
  Comonad: {
    viaExtend: [focused("extract extend")],
    viaMapAndDuplicate: [focused("extract map duplicate")],
    viaCokleisliComposition: [focused("extract composeLeftToRight")],
  },
  Foldable: { viaFoldRight: [only("foldRight")], viaFoldMap: [only("foldMapWith")] },
  Traversable: { viaTraverse: [only("traverse")] },
};

const eithers = [Either.left(1), Either.right(2), Either.left(3)];
const both = (n) => [n, -n];
/** A use of each Core member. The laws hold every other member to these. */
const uses = {
  pure: (M) => M.pure(1),
  map: (M) => M.map([1, 2], String),
  apply: (M) => M.apply([String, both], [1, 2]),
  product: (M) => M.product([1, 2], [3, 4]),
  lift2: (M) => M.lift2([1, 2], [10, 20], (a, b) => a - b),
  bind: (M) => M.bind([1, 2], both),
  join: (M) => M.join([[1], [2, [3]]]),
  composeLeftToRight: (M) => M.composeLeftToRight((a) => [a, 0], Array.of)([1, 2]),
  combine: (M) => M.combine([1], [2]),
  neutral: (M) => M.neutral,
  select: (M) => M.select(eithers, [String, both]),
  branch: (M) => M.branch(eithers, [String, both], [both, String]),
  extract: (M) => M.extract([1, 2]),
  extend: (M) => M.extend([1, 2], String),
  duplicate: (M) => M.duplicate([1, 2]),
  foldRight: (M) => M.foldRight([1, 2], "!", (a, rest) => a + rest),
  foldMapWith: (M) => M.foldMapWith([1, 2], "", (a, b) => a + b, String),
  traverse: (M) => M.traverse(List.Applicative)([1, 2], both),
};

function byStages({ operation, infix, syntax, via }, Core) {
  const Operation = operation(Core);
  return via({ Core, Operation, Infix: infix?.(Core, Operation), Syntax: syntax?.(Core, Operation) });
}

describe.each(Object.entries(builders))("Make.%s", (name, table) => {
  const maker = Make[name];
  const reference = name === "Comonad" ? nonEmpty : { ...nonEmpty, ...list };
  const options =
    name === "Comonad"
      ? { arbitrary: (value) => fc.array(value, { minLength: 1, maxLength: 3 }) }
      : { ...listOptions, choice: "leftDistribution", absorption: "both", rigid: true };
  const built = Object.entries(table).flatMap(([builder, args]) => {
    const twin = `core${builder[0].toUpperCase()}${builder.slice(1)}`;
    const whole = [builder, maker[builder](...args)];
    return twin in maker ? [whole, [twin, byStages(maker, maker[twin](...args))]] : [whole];
  });

  test("has no via… or over… builder that goes untried", () => {
    const tried = built.map(([builder]) => builder);
    expect(tried).toEqual(
      expect.arrayContaining(Object.keys(maker).filter((key) => /^(via.|over|core)/.test(key))),
    );
  });

  test.each(built)("%s is lawful", (_, M) =>
    Laws.assert(Laws[name[0].toLowerCase() + name.slice(1)](M, options), { numRuns: 8 }),
  );

  test.each(built)("%s agrees with the other builders", (_, M) => {
    for (const member in M.Core) expect(uses[member](M), member).toEqual(uses[member](reference));
  });

  test.each(Object.keys(table))("%s names itself when given nothing", (builder) => {
    expect(() => maker[builder]()).toThrow(`Make.${name}.${builder}`);
  });
});

test("List's own instances are lawful", async () => {
  await Laws.assert(
    Laws.monadPlus(List.MonadPlus, { ...listOptions, choice: "leftDistribution", absorption: "both" }),
  );
  await Laws.assert(Laws.selective(List.Selective, { ...listOptions, rigid: true }));
});
