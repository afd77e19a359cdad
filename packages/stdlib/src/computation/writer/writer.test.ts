import { List, Make, Monoids, pipe, Writer } from "preface";
import { expect, test } from "vitest";
import { countLeft, countRight, testSteps } from "../../../../../test/support/programs.js";

const Log = Writer.over(List.Monoid());

testSteps(Log, {
  effect: (n) => Log.tell([n]),
  step: (n) => Log.writer(n, [n]),
  observe: Log.run,
  resultOf: (m) => Log.run(m)[0],
});

test("the log keeps the order of its entries", () => {
  const job = pipe(
    Log.writer(10, ["started"]),
    Log.tap((n) => Log.tell([`processing ${n}`])),
    Log.bind((n) => Log.writer(n * 2, ["done"])),
  );
  expect(Log.run(job)).toEqual([20, ["started", "processing 10", "done"]]);
});

test("listen, listens, censor and pass see only their own step's log", () => {
  const between = (m) => Log.run(Log.keepLeft(Log.keepRight(Log.tell(["<"]), m), Log.tell([">"])));
  const step = Log.keepRight(Log.tell(["a"]), Log.writer(1, ["b"]));
  expect(between(Log.listen(step))).toEqual([[1, ["a", "b"]], [..."<ab>"]]);
  expect(between(Log.listens(step, (log) => log.length))).toEqual([[1, 2], [..."<ab>"]]);
  expect(between(Log.censor(step, List.reverse))).toEqual([1, [..."<ba>"]]);
  expect(between(Log.pass(Log.replace(step, [2, () => []])))).toEqual([2, [..."<>"]]);
});

test.each([
  ["left", countLeft],
  ["right", countRight],
])("a list log reads each entry a fixed number of times, nested %s", (_, count) => {
  const cost = (tells) => {
    let reads = 0;
    let copies = 0;
    const counting = {
      get: (entry, key) => {
        reads++;
        return entry[key];
      },
    };
    const list = List.Monoid();
    const combine = (a, b) => {
      copies += a.length + b.length;
      return list.combine(a, b);
    };
    const Counted = Writer.over({ ...list, combine });
    const log = Counted.execute(count(Counted, tells, (n) => Counted.writer(n, new Proxy([n], counting))));
    expect([log.length, log[0], log.at(-1)]).toEqual([tells, 1, tells]);
    expect(reads).toBeGreaterThanOrEqual(tells);
    return reads + copies;
  };
  expect(cost(10_000)).toBeLessThanOrEqual(10.1 * cost(1_000));
});

test("a user's monoid that copies costs n log n", () => {
  let copies = 0;
  const combine = (a, b) => {
    copies += a.length + b.length;
    return [...a, ...b];
  };
  const Mine = Writer.over(Make.Monoid.viaCombineAndNeutral({ combine, neutral: [] }));
  expect(Mine.execute(countLeft(Mine, 4096, (n) => Mine.writer(n, [n])))).toHaveLength(4096);
  expect(copies).toBeLessThanOrEqual(4096 * 12);
});

test("an empty log is the neutral, read afresh for each run", () => {
  const Seen = Writer.over({
    combine: (a, b) => new Set([...a, ...b]),
    get neutral() {
      return new Set();
    },
  });
  Seen.execute(Seen.pure(1)).add("changed");
  expect(Seen.execute(Seen.pure(1))).toEqual(new Set());
  const Cost = Writer.over(Monoids.sum);
  expect(Cost.run(Cost.pure("water"))).toEqual(["water", 0]);
});

test("bad input is named", () => {
  expect(() => Writer.over({ combine: List.concat })).toThrow(/Writer.over.*neutral/);
  expect(() => Log.censor(Log.pure(1), [])).toThrow("Writer.censor(m, f): f must be a function");
  expect(() => Log.run(Log.pass(Log.pure(1)))).toThrow("Writer.pass(m): the value of m must be a pair");
});
