import { Either, IO, List, Make, Option, Result, State, Task, Validate } from "preface";
import { describe, expect, test } from "vitest";

const lost = { _tag: "Lost" };
const Counter = State.over();
const Stack = Make.ResultT.overMonad(Counter);

async function thrownBy(action) {
  try {
    await action();
  } catch (error) {
    return error;
  }
}

describe.each([
  ["Result", Result, Result.error, (m) => m],
  ["Either", Either, Either.left, (m) => m],
  ["Validate", Validate, Validate.error, (m) => m],
  ["Task", Task, Task.error, Task.run],
  ["ResultT", Stack, Stack.error, (m) => Counter.run(Stack.run(m), 0)],
])("%s keeps the error that a handler was given, when the handler gives no step", (_, M, fail, run) => {
  test.each([
    ["orElse", () => M.orElse(fail(lost), () => 0)],
    ["catchTag", () => M.catchTag(fail(lost), "Lost", () => 0)],
  ])("in %s", async (_, recovery) => {
    const error = await thrownBy(() => run(recovery()));
    expect(error).toBeInstanceOf(TypeError);
    expect([error.cause].flat()).toEqual([lost]);
  });
});

describe.each([
  ["Option", Option, (m) => m],
  ["Result", Result, (m) => m],
  ["IO", IO, IO.run],
  ["Task", Task, Task.run],
  ["List", List, (m) => m],
  ["State", Counter, (m) => Counter.run(m, 0)],
])("a user's TypeError comes out of %s.gen as itself", (_, M, run) => {
  test.each([
    ["a spread", (value) => [...value]],
    ["a Set", (value) => new Set(value)],
    ["a destructuring", ([first]) => first],
    [
      "one that says so",
      () => {
        throw new TypeError("the cart is not iterable");
      },
    ],
  ])("%s", async (_, misuse) => {
    let original = null;
    const error = await thrownBy(() =>
      run(
        M.gen(function* ($) {
          const value = yield* $(M.pure({}));
          try {
            misuse(value);
          } catch (error) {
            original = error;
            throw error;
          }
        }),
      ),
    );
    expect(original).toBeInstanceOf(TypeError);
    expect(error).toBe(original);
  });
});
