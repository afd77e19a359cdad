import { runInNewContext } from "node:vm";
import * as fc from "fast-check";
import { List, Pipeline } from "preface";
import { describe, expect, test, vi } from "vitest";

const runners = {
  pipe: (value, ...stages) => Pipeline.pipe(value, ...stages),
  flow: (value, ...stages) => Pipeline.flow(...stages)(value),
};
const throwing = (error) => () => {
  throw error;
};
const stagesIn = (error) => error.stack.split("\n").filter((line) => line.includes("at stage"));

async function failureOf(run) {
  try {
    await run();
  } catch (error) {
    return error;
  }
  expect.unreachable();
}

test("making the filter async changes nothing but an await", async () => {
  const people = [
    { name: "Ada", age: 28 },
    { name: "Bo", age: 22 },
    { name: "Mei", age: 76 },
  ];
  const names = (isOld) =>
    Pipeline.flow(
      Pipeline.filter(isOld),
      Pipeline.map((person) => person.name),
      List.joinWith(", "),
    );
  expect(names((person) => person.age > 25)(people)).toBe("Ada, Mei");
  await expect(names(async (person) => person.age > 25)(people)).resolves.toBe("Ada, Mei");
});

describe.each(Object.entries(runners))("%s", (name, run) => {
  test("is a fold of its stages, and a promise exactly when one of them is async", async () => {
    const stages = fc.array(fc.tuple(fc.func(fc.integer()), fc.boolean()), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(stages, async (all) => {
        const result = run(0, ...all.map(([f, waits]) => (waits ? async (...args) => f(...args) : f)));
        expect(result instanceof Promise).toBe(all.some(([, waits]) => waits));
        expect(await result).toBe(all.reduce((value, [f]) => f(value), 0));
      }),
    );
  });

  test("awaits another realm's promise, and gives one of ours", async () => {
    const result = run(1, () => runInNewContext("Promise.resolve(2)"));
    expect([result instanceof Promise, await result]).toEqual([true, 2]);
  });

  test("a throw before the first async stage is synchronous, and later stages do not run", () => {
    const later = vi.fn(async () => 1);
    expect(() => run(1, throwing(new Error("early")), later)).toThrow("early");
    expect(later).not.toHaveBeenCalled();
  });

  test.each([
    ["throws", (n) => n, (error) => throwing(error)],
    ["throws after a wait", async (n) => n, (error) => throwing(error)],
    ["is the first to wait, and rejects", (n) => n, (error) => () => Promise.reject(error)],
    ["rejects after a wait", async (n) => n, (error) => () => Promise.reject(error)],
  ])("when a stage %s, the same error arrives with the stage in its stack", async (_how, start, failing) => {
    const error = new Error("no");
    const { stack } = error;
    const parse = () => failing(error)();
    expect(await failureOf(() => run(1, (n) => start(n), parse, String))).toBe(error);
    expect(error.stack.slice(0, stack.length)).toBe(stack);
    expect(error.stack.slice(stack.length)).toMatch(
      new RegExp(
        `^\\n    at stage 2 of Pipeline.${name} \\[_, >parse<, String\\] \\(.*pipe\\.test\\.ts:\\d+:\\d+\\)$`,
      ),
    );
  });

  test.each(["text", undefined, Object.freeze(new Error("frozen"))])("throws %o as it is", async (thrown) => {
    expect(await failureOf(() => run(1, throwing(thrown)))).toBe(thrown);
  });

  test("an error that is thrown again does not grow", async () => {
    const error = new Error("shared");
    for (let round = 0; round < 3; round++) await failureOf(() => run(1, throwing(error)));
    expect(stagesIn(error)).toHaveLength(1);
  });

  test("refuses a wrong stage before it runs any", () => {
    const first = vi.fn();
    expect(() => run(1, first, undefined)).toThrow(`Pipeline.${name}: stage 2 must be a function`);
    expect(first).not.toHaveBeenCalled();
  });
});

test("pipe awaits a promise that it starts with, and blames no stage for its rejection", async () => {
  expect(await Pipeline.pipe(Promise.resolve(1), (n) => n + 1)).toBe(2);
  expect(stagesIn(await failureOf(() => Pipeline.pipe(Promise.reject(new Error("input")), String)))).toEqual(
    [],
  );
});

test("the first stage of a flow gets all the arguments as they are", () => {
  const pending = Promise.resolve(1);
  expect(Pipeline.flow((...args) => args)(pending, 2)).toEqual([pending, 2]);
});

test("nested flows are named from the inside out, each by the line that made it", async () => {
  const inner = Pipeline.flow(async (text) => text, JSON.parse);
  const outer = Pipeline.flow(Pipeline.map(inner));
  const lines = stagesIn(await failureOf(() => outer(["{"])));
  expect(lines).toEqual([expect.stringContaining("[_, >parse<]"), expect.stringContaining("stage 1 ")]);
  const [innerLine, outerLine] = lines.map((line) => Number(/:(\d+):\d+\)$/.exec(line)[1]));
  expect(outerLine).toBeGreaterThan(innerLine);
});

test("a pipe that another awaits is not placed inside the library", async () => {
  const inner = (text) => Pipeline.pipe(Promise.resolve(text), JSON.parse);
  const error = await failureOf(() => Pipeline.pipe(["{"], Pipeline.map(inner)));
  expect(stagesIn(error)).toEqual([
    expect.stringContaining("pipe.test.ts"),
    expect.stringContaining("pipe.test.ts"),
  ]);
});

test("a call that succeeds captures no stack", async () => {
  const flow = Pipeline.flow(async (n) => n, String);
  const made = vi.fn();
  vi.stubGlobal("Error", made);
  const results = Promise.all([flow(1), Pipeline.pipe(2, String), Pipeline.pipe(3, async (n) => n, String)]);
  expect(await results.finally(() => vi.unstubAllGlobals())).toEqual(["1", "2", "3"]);
  expect(made).not.toHaveBeenCalled();
});
