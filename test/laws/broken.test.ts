import * as fc from "fast-check";
import { Fun, List, Make, Option } from "preface";
import * as Laws from "preface/laws";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { closureCore, closureOptions, listOptions } from "../support/laws.js";
import { parserCore, readerCore, remoteCore, remoteOptions, stateCore } from "../support/own-monads.js";
import { functionOptions, intoList, stepsInto } from "../support/steps.js";
import {
  allBy,
  allFound,
  alternative,
  byRecursion,
  concat,
  inChunks,
  just,
  lazy,
  list,
  loopUpTo,
  manyUpTo,
  maybe,
  maybeCore,
  maybeOptions,
  monoid,
  nothing,
  numberLists,
  parser,
  promise,
  state,
  traversable,
  traverseList,
  writer,
} from "./types.js";

// Each row is a mistake, the laws of an instance that makes it, and the one cause that the report must give.

const core = "the minimal core";

function caught(rows, kind = undefined) {
  test.each(rows)("%s", async (_, laws, cause, says = "") => {
    // The operators are other names for members, and only add time here.
    const named = laws().filter(({ name }) => /: \w/.test(name));
    const failures = (await Laws.check(named, { numRuns: 100 })).results.filter((result) => !result.ok);
    expect([...new Set(failures.map((result) => result.cause))]).toEqual([cause]);
    if (kind) expect(failures[0].counterexample.kind).toBe(kind);
    expect(JSON.stringify(failures)).toContain(says);
  });
}

const pushAll = (a, b) => {
  for (const item of b) a.push(item);
  return a;
};
const fromList = (members) =>
  Make.Selective.overApplicativeViaSelect(List.Applicative, { select: List.Selective.select, ...members });
const arrowPlus = (members) => {
  const steps = stepsInto(List.MonadPlus);
  const Arrow = Make.Kleisli.arrow(List.Monad);
  const { combine, neutral } = steps;
  return Laws.arrowPlus(Make.ArrowPlus.overArrow(Arrow, { combine, neutral, ...members(steps) }), intoList);
};

describe("mutation:", () => {
  class Bag {
    #items;
    constructor(items) {
      this.#items = items;
    }
    add(other) {
      this.#items.push(...other.#items);
      return this;
    }
    items() {
      return [...this.#items];
    }
  }
  const pushingBind = (m, f) => {
    const next = f(m.value);
    return { value: next.value, log: pushAll(m.log, next.log) };
  };
  const sharedLogs = (value) => fc.record({ value, log: fc.constantFrom(["a"], ["b"]) });
  const unshiftingBind = (m, f) => {
    const next = f(m.value);
    next.log.unshift(...m.log);
    return next;
  };
  const inPlace = (xs, f) =>
    Object.assign(
      xs,
      xs.map((x) => f(x)),
    );
  caught(
    [
      [
        "a bind that pushes onto the log",
        () => writer({ bind: pushingBind }),
        "bind",
        "bind changed its argument m",
      ],
      [
        "the same, with logs that are shared",
        () => writer({ bind: pushingBind }, { arbitrary: sharedLogs }),
        "bind",
      ],
      [
        "a bind that changes what f gave",
        () => writer({ bind: unshiftingBind }),
        "bind",
        "a result of its argument f",
      ],
      [
        "a bind that gathers into the first result",
        () => list({ bind: (xs, f) => (xs.length ? xs.map((x) => f(x)).reduce(pushAll) : []) }),
        "bind",
      ],
      ["a map in place", () => list({ map: inPlace }), "map"],
      [
        "a combine that pushes",
        () => monoid({ combine: pushAll, neutral: [] }),
        "combine",
        "combine changed its argument a",
      ],
      [
        "a reduce that gathers into neutral",
        () => {
          const neutral = [];
          return monoid({ ...concat, neutral, reduce: (items) => items.reduce(pushAll, neutral) });
        },
        "reduce",
        "reduce changed neutral",
      ],
      [
        "a reduce that empties its list",
        () => monoid({ ...concat, reduce: (items) => items.splice(0).flat() }),
        "reduce",
      ],
      [
        "a change to private fields",
        () =>
          Laws.semigroup(Make.Semigroup.viaCombine({ combine: (a, b) => a.add(b) }), {
            arbitrary: numberLists.map((items) => new Bag(items)),
            observe: (bag) => bag.items(),
          }),
        "combine",
      ],
      [
        "a join that adds to its Set",
        () =>
          Laws.joinSemilattice(
            Make.JoinSemilattice.viaJoin({ join: (a, b) => [...b].reduce((all, x) => all.add(x), a) }),
            {
              arbitrary: numberLists.map((items) => new Set(items)),
            },
          ),
        "join",
      ],
      [
        "a fold that reverses in place",
        () =>
          Laws.foldable(
            Make.Foldable.viaFoldRight({
              foldRight: (xs, z, f) => xs.reverse().reduce((rest, x) => f(x, rest), z),
            }),
            listOptions,
          ),
        "foldRight",
      ],
      [
        "a bimap in place",
        () =>
          Laws.bifunctor(
            Make.Bifunctor.viaBimap({ bimap: (pair, f, g) => Object.assign(pair, [f(pair[0]), g(pair[1])]) }),
            { arbitrary: fc.tuple },
          ),
        "bimap",
      ],
      [
        "a contramap that rewires its consumer",
        () =>
          Laws.contravariant(
            Make.Contravariant.viaContramap({
              contramap: (c, f) => Object.assign(c, { test: Fun.compose(c.test, f) }),
            }),
            {
              arbitrary: () => fc.func(fc.boolean()).map((test) => ({ test })),
              observe: (c) => [0, 1, "a"].map((x) => c.test(x)),
            },
          ),
        "contramap",
      ],
      [
        "a compose that extends its pipeline",
        () =>
          Laws.semigroupoid(Make.Semigroupoid.viaCompose({ compose: (p, q) => pushAll(q, p) }), {
            arbitrary: (output, functionTo) => functionTo(output).map((f) => [f]),
            observe: (stages, inputs) => inputs.map((input) => stages.reduce((x, f) => f(x), input)),
          }),
        "compose",
      ],
    ],
    "mutation",
  );
});

describe("sizes:", () => {
  const skipsFirstCheck = (seed, f) => maybeCore.bind(f(seed), (next) => loopUpTo(Infinity)(next.left, f));
  const breadthFirst = (seed, f) => {
    const pending = [...f(seed)];
    for (const next of pending) if (next._tag === "Left") pending.push(...f(next.left));
    return pending.filter((next) => next._tag === "Right").map((next) => next.right);
  };
  const inFours = (steps) =>
    allFound(steps.length < 4 ? steps : steps.slice(0, steps.length - (steps.length % 4)));
  const leavesBackwards = (steps) => allFound(inChunks(steps, 64).reverse().flat());
  const genUpTo = (limit) => (body) => {
    const block = body(function* (step) {
      return yield step;
    });
    return loopUpTo(limit)(undefined, (answer) => {
      const { done, value } = block.next(answer);
      return done
        ? just({ _tag: "Right", right: value })
        : maybeCore.bind(value, (left) => just({ _tag: "Left", left }));
    });
  };
  caught([
    [
      "a tailRec that is wrong when its first turn stops",
      () => maybe({ tailRec: skipsFirstCheck }),
      "tailRec",
    ],
    ["a tailRec that gives up after 50 turns", () => maybe({ tailRec: loopUpTo(50) }), "tailRec"],
    ["a tailRec that goes breadth first", () => list({ tailRec: breadthFirst }), "tailRec"],
    ["a gen that gives up after 32 steps", () => maybe({ gen: genUpTo(32) }), "gen"],
    ["an all that works in fours and loses the rest", () => maybe(allBy(maybeCore, inFours)), "all"],
    ["an all that is out of order past 64", () => maybe(allBy(maybeCore, leavesBackwards)), "all"],
    [
      "the same in an Apply, which has no pure",
      () =>
        Laws.apply(
          Make.Apply.viaMapAndApply({
            map: List.map,
            apply: List.apply,
            all: (shape) => List.all(Array.isArray(shape) ? shape.slice(0, 10) : shape),
          }),
          listOptions,
        ),
      "all",
    ],
    [
      "a reduce that loses a last chunk",
      () => monoid({ ...concat, reduce: (items) => items.slice(0, 32).flat() }),
      "reduce",
    ],
    [
      "a times that reads three bits",
      () =>
        monoid({
          ...concat,
          times: (a, n) =>
            Array(Math.max(n, 0) & 7)
              .fill(a)
              .flat(),
        }),
      "times",
    ],
    [
      "a choice among the first eight",
      () => alternative({ reduce: (items) => items.slice(0, 8).find((m) => m.found) ?? nothing }),
      "reduce",
    ],
    [
      "an exists that looks at sixteen",
      () =>
        Laws.selective(
          fromList({ exists: (items, f) => List.Selective.exists(items.slice(0, 16), f) }),
          listOptions,
        ),
      "exists",
    ],
    [
      "an arrow's reduce that takes eight",
      () => arrowPlus(() => ({ reduce: (steps) => (x) => steps.slice(0, 8).flatMap((p) => p(x)) })),
      "reduce",
    ],
  ]);
});

describe("depth:", () => {
  // A slow override is let off with fewer steps, so the clock is stopped.
  beforeAll(() => {
    vi.useFakeTimers({ toFake: ["Date"] });
    return () => vi.useRealTimers();
  });

  test("an override whose steps take time is not tried on thousands", async () => {
    let most = 0;
    const tailRec = (seed, f) => {
      let turns = 0;
      return loopUpTo(Infinity)(seed, (state) => {
        most = Math.max(most, ++turns);
        vi.advanceTimersByTime(5);
        return f(state);
      });
    };
    await Laws.assert(maybe({ tailRec }).filter(({ name }) => name.includes("tailRec")));
    expect(most).toBeLessThan(100);
  });

  const allFrom = (steps, at = 0) =>
    at === steps.length
      ? just([])
      : maybeCore.bind(steps[at], (a) =>
          maybeCore.bind(allFrom(steps, at + 1), (rest) => just([a, ...rest])),
        );
  const leftFold = (M) =>
    allBy(M, (steps) =>
      steps.reduce(
        (soFar, step) => M.bind(soFar, (as) => M.bind(step, (a) => M.pure([...as, a]))),
        M.pure([]),
      ),
    );
  const length = (xs, at = 0) => (at < xs.length ? 1 + length(xs, at + 1) : 0);
  const stepByStep = (G) => (xs, f) => {
    const from = (at) =>
      at === xs.length ? G.pure([]) : G.bind(f(xs[at]), (y) => G.map(from(at + 1), (ys) => [y, ...ys]));
    return from(0);
  };
  const times = (a, n) => (n <= 0 ? 0 : a + times(a, n - 1));
  caught(
    [
      ["a tailRec that is plain recursion", () => maybe(byRecursion), "tailRec", "RangeError"],
      ["the same in a monad of closures", () => state(byRecursion), "tailRec"],
      ["a tailRec that gives up after 30,000 turns", () => maybe({ tailRec: loopUpTo(30_000) }), "tailRec"],
      ["an all that recurses", () => maybe(allBy(maybeCore, allFrom)), "all"],
      ["an all that nests a closure for each step", () => state(leftFold), "all"],
      ["a fold that recurses", () => traversable({ traverse: List.traverse, length }), "length"],
      [
        "a traverseM that recurses",
        () => traversable({ traverse: List.traverse, traverseM: stepByStep }),
        "traverseM",
      ],
      [
        "a times that recurses",
        () => monoid({ combine: (a, b) => a + b, neutral: 0, times }, fc.nat(9)),
        "times",
      ],
      [
        "an arrow's reduce that nests",
        () =>
          arrowPlus(({ combine, neutral }) => ({
            reduce: (steps) => steps.reduce((p, q) => combine(p, q), neutral),
          })),
        "reduce",
      ],
    ],
    "depth",
  );
});

describe("a value that runs once:", () => {
  const gen = (body) => {
    const block = body(function* (step) {
      return yield step;
    });
    return () => {
      let next = block.next();
      while (!next.done) next = block.next(next.value());
      return next.value;
    };
  };
  const keepsItsArray = (M) =>
    allBy(M, (steps) => {
      const values = [];
      return () => [
        ...pushAll(
          values,
          steps.map((step) => step()),
        ),
      ];
    });
  const map = function* (xs, f) {
    for (const x of xs) yield f(x);
  };
  caught([
    ["a gen that starts its generator outside the thunk", () => lazy({ gen }), "gen", "rerun"],
    ["an all that keeps its array between runs", () => lazy(keepsItsArray), "all", "rerun"],
    [
      "a map that gives a generator",
      () => Laws.functor(Make.Functor.viaMap({ map }), { ...listOptions, observe: (xs) => [...xs] }),
      core,
      "rerun",
    ],
  ]);
});

describe("traversals:", () => {
  const pushing = (G) => (xs, f) =>
    xs.reduce((soFar, x) => G.lift2(soFar, f(x), (ys, y) => pushAll(ys, [y])), G.pure([]));
  const twice = (G) => (xs, f) => traverseList(G)(xs, (x) => G.keepRight(f(x), f(x)));
  const keepsLast = (G) => (xs, f) =>
    G.map(traverseList(G)(xs.slice(0, -1), f), (ys) => [...ys, ...xs.slice(-1)]);
  const outsideTheRun = (G) => (xs, f) => {
    const ys = [];
    return xs.reduce((soFar, x) => G.bind(soFar, () => G.map(f(x), (y) => pushAll(ys, [y]))), G.pure(ys));
  };
  caught([
    ["a traverse that pushes onto a shared array", () => traversable({ traverse: pushing }), core],
    [
      "a traverse that visits each element twice",
      () => traversable({ traverse: twice }),
      core,
      "visited in vain",
    ],
    [
      "a traverse that passes over the last element",
      () => traversable({ traverse: keepsLast }),
      core,
      "missed",
    ],
    [
      "a traverseM that goes on after a failure",
      () => traversable({ traverseM: traverseList }),
      "traverseM",
      "calls of f",
    ],
    [
      "a traverseM that pushes onto a shared array",
      () => traversable({ traverseM: outsideTheRun }),
      "traverseM",
    ],
    [
      "a sequence that pushes onto a shared array",
      () => traversable({ sequence: (G) => (xs) => pushing(G)(xs, (x) => x) }),
      "sequence",
    ],
  ]);
});

describe("values:", () => {
  const dropping = (isNothing) => () =>
    list({ map: (xs, f) => xs.map((x) => f(x)).filter((y) => !isNothing(y)) });
  const catching = (m, f) => {
    try {
      return maybeCore.bind(m, f);
    } catch {
      return nothing;
    }
  };
  caught([
    ["a map that drops NaN", dropping(Number.isNaN), "map", "NaN"],
    ["a map that drops Infinity", dropping((y) => y === Infinity), "map"],
    ["a map that drops errors", dropping((y) => y instanceof Error), "map"],
    ["a map that takes a None for nothing", dropping((y) => y?._tag === Option.none._tag), "map"],
    [
      "a pure that does not nest",
      () => maybe({ pure: (a) => (a?.value === undefined ? just(a) : just(a.value)) }),
      core,
    ],
    [
      "a promise of a promise, when asked for",
      () => promise({}, { promises: true }),
      core,
      "Promise.resolve(",
    ],
    [
      "a bind that catches, when asked for",
      () => maybe({ bind: catching }, { throwing: true }),
      core,
      "throws",
    ],
  ]);
});

describe("the loops:", () => {
  const everyItem = (items, f) => allFound([...items].map((item) => f(item)));
  const readsLate = (items, f) => () => Array.from(items, (item) => f(item)());
  const foldM = (items, total, f, at = 0) =>
    at === items.length
      ? just(total)
      : maybeCore.bind(f(total, items[at]), (next) => foldM(items, next, f, at + 1));
  const { pure, bind, combine } = parserCore;
  const many = (p) =>
    combine(
      bind(p, (a) => bind(many(p), (rest) => pure([a, ...rest]))),
      pure([]),
    );
  const sepBy1 = (p, separator) =>
    bind(p, (a) => bind(manyUpTo(8)(bind(separator, () => p)), (rest) => pure([a, ...rest])));
  caught([
    ["a defer that does not wait", () => lazy({ defer: (f) => f() }), "defer", "called before it was run"],
    [
      "a forEach that goes on after a failure",
      () => maybe({ forEach: everyItem }),
      "forEach",
      "items reached",
    ],
    ["a forEach that reads an iterator on each run", () => lazy({ forEach: readsLate }), "forEach", "rerun"],
    [
      "a foldM that recurses",
      () => maybe({ foldM: (items, total, f) => foldM([...items], total, f) }),
      "foldM",
      "depth",
    ],
    [
      "a replicate that stops at 32",
      () => maybe({ replicate: (m, n) => allFound(Array(Math.min(Math.max(n, 0), 32)).fill(m)) }),
      "replicate",
    ],
    ["a many that stops at 50", () => parser({ many: manyUpTo(50) }), "many"],
    ["a many that recurses", () => parser({ many }), "many", "depth"],
    ["a sepBy1 that stops at 9", () => parser({ sepBy1 }), "sepBy1"],
  ]);
});

describe("the capabilities:", () => {
  const remote = (members) =>
    Laws.monadError(Make.MonadError.viaPureAndBind({ ...remoteCore, ...members }), remoteOptions);
  const logging = (members) =>
    Laws.monadWriter(
      Make.MonadWriter.viaPureAndBind({
        pure: (a) => [a, []],
        bind: ([a, log], f) => {
          const [b, more] = f(a);
          return [b, [...log, ...more]];
        },
        tell: (log) => [undefined, log],
        listen: ([a, log]) => [[a, log], log],
        pass: ([[a, f], log]) => [a, f(log)],
        ...members,
      }),
      { arbitrary: (value) => fc.tuple(value, numberLists) },
    );
  const counting = (members) =>
    Laws.monadState(Make.MonadState.viaPureAndBind({ ...closureCore, ...stateCore, ...members }), {
      arbitrary: (value) =>
        value.map((a) => ({ n }) => [a, { n: n + 1 }]),
      observe: (m) => m({ n: 0 }),
    });
  const inPlace = (m, f) => (environment) => m(Object.assign(environment, f(environment)));
  caught([
    [
      "an orElse that recovers in place",
      () => remote({ orElse: (m, f) => (m.state === "failed" ? Object.assign(m, f(m.error)) : m) }),
      "orElse",
      "mutation",
    ],
    [
      "a mapError in place",
      () =>
        remote({ mapError: (m, f) => (m.state === "failed" ? Object.assign(m, { error: f(m.error) }) : m) }),
      "mapError",
      "mutation",
    ],
    [
      "a listen that rewrites its step",
      () => logging({ listen: (m) => Object.assign(m, [[m[0], m[1]]]) }),
      "listen",
      "mutation",
    ],
    [
      "a censor that rewrites the log in place",
      () => logging({ censor: (m, f) => [m[0], Object.assign(m[1], f(m[1]))] }),
      "censor",
      "mutation",
    ],
    [
      "a modify that forgets the new state",
      () =>
        Laws.monadState(
          Make.MonadState.viaPureAndBind({
            ...closureCore,
            ...stateCore,
            modify: () => closureCore.pure(undefined),
          }),
          closureOptions,
        ),
      "modify",
    ],
    ["a set in place", () => counting({ set: (next) => (s) => [undefined, Object.assign(s, next)] }), core],
    [
      "a modify in place",
      () => counting({ modify: (f) => (s) => [undefined, Object.assign(s, f(s))] }),
      "modify",
    ],
    [
      "a local that changes the environment for good",
      () =>
        Laws.monadReader(Make.MonadReader.viaPureAndBind({ ...readerCore, local: inPlace }), {
          arbitrary: (value) => value.map(readerCore.pure),
          observe: (m) => [m({ n: 0 })],
        }),
      core,
    ],
  ]);
});

describe("the cause:", () => {
  const backwards = (xs, ys, f) => ys.flatMap((y) => xs.map((x) => f(x, y)));
  caught([
    [
      "a pure that gives two results, which long inputs would multiply",
      () => list({ pure: (a) => [a, a] }),
      core,
    ],
    ["a map that gives two results", () => list({ map: (xs, f) => xs.flatMap((x) => [f(x), f(x)]) }), "map"],
    ["a lift2 in the wrong order, and not apply", () => list({ lift2: backwards }), "lift2"],
    [
      "a product in the wrong order, and not lift2",
      () => list({ product: (xs, ys) => backwards(xs, ys, (x, y) => [x, y]) }),
      "product",
    ],
    [
      "an exists, and not the forAll that comes from it",
      () => traversable({ exists: () => false }),
      "exists",
    ],
    [
      "a member that is replaced in a finished module",
      () => Laws.monad({ ...Make.Monad.viaPureAndBind(maybeCore), tap: (m) => m }, maybeOptions),
      "tap",
    ],
    [
      "an arrow's snd",
      () => {
        const { arrow, fst } = Fun.Arrow;
        return Laws.arrow(
          Make.Arrow.overCategoryAndViaArrowAndFst(Fun.Category, { arrow, fst, snd: fst }),
          functionOptions,
        );
      },
      "snd",
    ],
  ]);
});
