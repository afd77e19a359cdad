import { Either, IO, Option, Result, Task, Validate } from "preface";
import { expect, test } from "vitest";

const thrown = IO.sync(() => {
  throw new Error("e");
});

test.each([
  ["Option", Option, Option.none, (m) => m],
  ["Result", Result, Result.error("e"), (m) => m],
  ["Either", Either, Either.left("e"), (m) => m],
  ["Validate", Validate, Validate.error("e"), (m) => m],
  ["Task", Task, Task.error("e"), Task.run],
  ["IO", IO, thrown, (io) => Result.tryCatch(() => IO.run(io))],
])(
  "a block of %s that fails disposes of what it was using, once and in reverse",
  async (_, M, failure, run) => {
    const log = [];
    const open = (name) => ({ [Symbol.dispose]: () => log.push(name) });
    await run(
      M.gen(function* ($) {
        using _first = open("first");
        using _second = yield* $(M.pure(open("second")));
        yield* $(failure);
        log.push("after");
      }),
    );
    expect(log).toEqual(["second", "first"]);
  },
);
