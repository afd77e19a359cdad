import * as fc from "fast-check";
import { IO, Result, Task } from "preface";
import * as Laws from "preface/laws";
import { describe, test } from "vitest";

// Each step writes to a log, so that the laws hold the effects and their order too, and not only the values.
let log = [];
const mark = fc.constantFrom("a", "b", "c");
const noted = (text, a) => () => {
  log.push(text);
  return a;
};

describe("IO", () => {
  const options = {
    arbitrary: (value) => fc.tuple(mark, value).map(([text, a]) => IO.sync(noted(text, a))),
    observe: (io) => {
      log = [];
      return [IO.run(io), log];
    },
  };
  test("is a lawful Monad", () => Laws.assert(Laws.monad(IO.Monad, options)));
  test("is a rigid Selective", () => Laws.assert(Laws.selective(IO.Selective, { ...options, rigid: true })));
  test("is a lawful Invariant", () => Laws.assert(Laws.invariant(IO.Invariant, options)));
});

describe("Task", () => {
  const step = (text, result) => Task.fromAsyncResult(noted(text, Promise.resolve(result)));
  const succeeding = (value) => fc.tuple(mark, value).map(([text, a]) => step(text, Result.ok(a)));
  const failing = (error) => fc.tuple(mark, error).map(([text, e]) => step(text, Result.error(e)));
  let last = Promise.resolve();
  // The runs share the log, so each waits for the one before.
  const observe = (task) => {
    const run = async () => {
      log = [];
      return [await Task.run(task), log];
    };
    last = last.then(run, run);
    return last;
  };
  const options = {
    arbitrary: (value) => fc.oneof(succeeding(value), succeeding(value), failing(mark)),
    observe,
  };

  test("is a lawful Monad", () => Laws.assert(Laws.monad(Task.Monad, options)));
  test("is a lawful Alt", () => Laws.assert(Laws.alt(Task.Alt, options)));
  test("is a rigid Selective", () =>
    Laws.assert(Laws.selective(Task.Selective, { ...options, rigid: true })));
  test("is a lawful Invariant", () => Laws.assert(Laws.invariant(Task.Invariant, options)));
  test("is a lawful Bifunctor", () =>
    Laws.assert(
      Laws.bifunctor(Task.Bifunctor, {
        arbitrary: (error, value) => fc.oneof(failing(error), succeeding(value)),
        observe,
      }),
    ));

  // Which of two failures comes first is a matter of timing, so these all fail alike.
  test("Parallel is a lawful Applicative", () =>
    Laws.assert(
      Laws.applicative(Task.Parallel, {
        arbitrary: (value) => fc.oneof(succeeding(value), succeeding(value), failing(fc.constant("e"))),
        observe: (task) => Task.run(task),
      }),
    ));
});
