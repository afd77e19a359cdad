import { createRequire } from "node:module";
import { Either, IO, pipe, Result, Task } from "preface";
import { describe, expect, test, vi } from "vitest";
import { throwing } from "../../../../../test/support/time.js";

const boom = new Error("boom");
const million = 1_000_000;

describe.each([
  ["IO", IO, async (io) => IO.run(io)],
  ["Task", Task, async (task) => Result.getOrThrow(await Task.run(task))],
])("%s", (name, M, run) => {
  const add = (n) => M.sync(() => n + 1);

  test.each([
    ["map", [(n) => n + 1], 5],
    ["map", [() => undefined], undefined],
    ["bind", [add], 5],
    ["flatMap", [add], 5],
    ["tap", [add], 4],
    ["tap", [() => null], 4],
    ["lift2", [M.pure(1), (a, b) => a - b], 3],
    ["ensuring", [M.pure(0)], 4],
    ["bracket", [add, add], 5],
  ])("%s works in both forms", async (member, args, expected) => {
    expect(await run(M[member](M.pure(4), ...args))).toBe(expected);
    expect(await run(M[member](...args)(M.pure(4)))).toBe(expected);
  });

  test("nothing happens until a run, and all of it on each run", async () => {
    const f = vi.fn(() => M.pure(Either.right(1)));
    const program = M.all([M.sync(f), M.defer(f), M.tailRec(0, f), M.traverse([0], f), M.tap(M.pure(0), f)]);
    expect(f).not.toHaveBeenCalled();
    const [first, second] = [await run(program), await run(program)];
    expect(f).toHaveBeenCalledTimes(10);
    expect(first).toEqual(second);
    expect(first[3]).not.toBe(second[3]);
  });

  test("a callback gets its own arguments alone, and no this", async () => {
    const f = vi.fn(() => M.pure(1));
    await run(
      M.map(
        M.bind(
          M.bind(M.sync(f), () => M.traverse(["a"], f)),
          f,
        ),
        f,
      ),
    );
    expect(f.mock.calls).toEqual([[], ["a"], [[1]], [1]]);
    expect(f.mock.contexts).toEqual(Array(4).fill(undefined));
  });

  test("all keeps its shape and order, and takes __proto__ as a key", async () => {
    const log = [];
    const note = (text) => M.sync(() => log.push(text));
    const record = await run(M.all({ b: note("b"), ["__proto__"]: note("p"), a: note("a") }));
    expect(Object.entries(record)).toEqual([
      ["b", 1],
      ["__proto__", 2],
      ["a", 3],
    ]);
    expect([await run(M.all([])), await run(M.all({}))]).toEqual([[], {}]);
  });

  test("traverse keeps the items that it was given", async () => {
    const items = [1, 2];
    const program = pipe(items, M.traverse(add));
    items.push(3);
    expect(await run(program)).toEqual([2, 3]);
  });

  test("join, apply and the record syntax", async () => {
    expect(await run(M.join(M.pure(add(1))))).toBe(2);
    expect(await run(M.apply(M.pure(String), add(1)))).toBe("2");
    const record = pipe(
      M.Do,
      M.bindAs("a", () => add(1)),
      M.mapAs("b", ({ a }) => a * 10),
    );
    expect(await run(record)).toEqual({ a: 2, b: 20 });
  });

  test("a million steps, by a loop of bind and by recursion", async () => {
    let left = M.pure(0);
    for (let i = 0; i < million; i++) left = M.bind(left, add);
    const right = (n) => (n === million ? M.pure(n) : M.bind(add(n), right));
    const deep = (n) =>
      n === 0
        ? M.pure(0)
        : M.map(
            M.defer(() => deep(n - 1)),
            (sum) => sum + 1,
          );
    expect([await run(left), await run(right(0)), await run(deep(100_000))]).toEqual([
      million,
      million,
      100_000,
    ]);
  });

  test("a million steps in gen, tailRec and traverse, and deeply nested blocks", async () => {
    const block = M.gen(function* ($) {
      let n = 0;
      while (n < million) n = yield* $(add(n));
      return n;
    });
    const nested = M.genFn(function* ($, n) {
      return n === 0 ? 0 : 1 + (yield* $(nested(n - 1)));
    });
    expect(await run(block)).toBe(million);
    expect(await run(nested(100_000))).toBe(100_000);
    expect(await run(M.tailRec(0, (n) => M.pure(n < million ? Either.left(n + 1) : Either.right(n))))).toBe(
      million,
    );
    expect(await run(M.traverse(Array(million).fill(0), add))).toHaveLength(million);
  });

  test("one block, run twice, gives two equal and independent runs", async () => {
    const block = M.gen(function* ($) {
      const seen = [];
      seen.push(yield* $(add(1)), yield* $(add(2)));
      return seen;
    });
    const [first, second] = await Promise.all([run(block), run(block)]);
    expect([first, second]).toEqual([
      [2, 3],
      [2, 3],
    ]);
    expect(first).not.toBe(second);
  });

  test("a throw in a step reaches the catch and the finally around it", async () => {
    const log = [];
    const block = M.gen(function* ($) {
      try {
        yield* $(M.map(M.pure(1), throwing(boom)));
      } catch (error) {
        log.push(error);
      }
      try {
        yield* $(M.sync(throwing(undefined)));
      } finally {
        yield* $(M.sync(() => log.push("closed")));
      }
    });
    await expect(run(block)).rejects.toBeUndefined();
    expect(log).toEqual([boom, "closed"]);
  });

  test.each([
    [
      "no star",
      function* ($) {
        yield $(M.pure(1));
      },
    ],
    [
      "no star and no $",
      function* () {
        yield M.pure(1);
      },
    ],
    [
      "no $",
      function* () {
        yield* M.pure(1);
      },
    ],
    [
      "an async body",
      async function* ($) {
        yield* $(M.pure(1));
      },
    ],
    ["a plain function", () => 1],
  ])("%s in a block gets an error that shows the right form", (_, body) =>
    expect(run(M.gen(body))).rejects.toThrow(new RegExp(`^${name}.gen: .*yield\\* \\$\\(step\\)`)),
  );

  test("a block cannot catch its own misuse, but still cleans up", async () => {
    const [caught, closed] = [vi.fn(), vi.fn()];
    const block = M.gen(function* ($) {
      try {
        yield* $(7);
      } catch {
        caught();
      } finally {
        yield* $(M.sync(closed));
      }
    });
    await expect(run(block)).rejects.toThrow("the step given to $ must be");
    expect([caught.mock.calls.length, closed.mock.calls.length]).toEqual([0, 1]);
  });

  test("bracket releases once after a throw, and shows both errors if that throws too", async () => {
    const release = vi.fn(() => M.pure(0));
    await expect(run(M.bracket(M.pure("file"), throwing(boom), release))).rejects.toBe(boom);
    expect(release.mock.calls).toEqual([["file", { _tag: "Thrown", thrown: boom }]]);
    const stuck = new Error("stuck");
    await expect(run(M.bracket(M.pure(0), throwing(boom), throwing(stuck)))).rejects.toMatchObject({
      errors: [boom, stuck],
      message: expect.stringMatching(/boom.*stuck/),
    });
    await expect(run(M.bracket(M.pure(0), M.pure, throwing(stuck)))).rejects.toBe(stuck);
  });

  test("bracket does not release what it did not acquire", async () => {
    const later = vi.fn();
    await expect(run(M.bracket(M.sync(throwing(boom)), later, later))).rejects.toBe(boom);
    expect(later).not.toHaveBeenCalled();
  });

  test.each([
    ["map: the first argument must be", () => M.map(1, String)],
    ["bind: f must be a function", () => M.bind(M.pure(1), M.pure(2))],
    ["bind: f must be a function", () => M.bind(M.pure(1))],
    ["bind: what f gives must be .* use map", () => M.bind(M.pure(1), (n) => n)],
    ["bindAs: what f gives must be .* use mapAs", () => M.bindAs(M.Do, "a", () => 1)],
    ["sync: f must be a function", () => M.sync(1)],
    ["defer: what f gives must be", () => M.defer(() => undefined)],
    ["all: each item must be", () => M.all([M.pure(1), 2])],
    ["traverse: what f gives must be", () => M.traverse([1], String)],
    ["tailRec: the value of each turn must be", () => M.tailRec(1, M.pure)],
    ["bracket: what release gives must be", () => M.bracket(M.pure(1), M.pure, () => {})],
    ["ensuring: cleanUp must be .*sync", () => M.ensuring(M.pure(1), () => {})],
    ["run: .* must be", () => ({ _tag: name })],
  ])("bad input is named: %s", (message, make) =>
    expect(async () => run(make())).rejects.toThrow(new RegExp(`^${name}.${message}`)),
  );
});

test("an IO says that it cannot wait", () => {
  for (const member of ["bind", "tap"]) {
    for (const f of [async () => 1, Task.pure]) {
      expect(() => IO.run(IO[member](IO.pure(1), f))).toThrow("An IO cannot wait: use Task");
    }
  }
});

test("a second copy of the library runs our programs", async () => {
  const Other = createRequire(import.meta.url)("../../../../preface/dist/node/task.cjs");
  const block = Task.gen(function* ($) {
    return yield* $(
      Other.timeout(
        Task.fromPromise(async () => 1),
        60_000,
      ),
    );
  });
  expect(Other.run).not.toBe(Task.run);
  expect(await Other.run(block)).toEqual(Result.ok(1));
});
