import { expect, test } from "vitest";
import { outputOf } from "../support/examples.js";

test("the tour", async () => {
  expect(await outputOf("tour")).toMatchInlineSnapshot(`
    "A parser, from pure and bind:
      {"name":"home","points":[{"x":0,"y":0},{"x":3,"y":4},{"x":3,"y":-1}]}

    Its laws: 65 of 65 hold.

    A broken monad:
    2 of 2 laws are broken.

    Monad: left identity
      law    bind(pure(a), f) = f(a)
      with   a = 0
             f = () => a function observed as [[0, ""], [0, "1,2"], [0, "a longer text"]]
      left   [[0, ""], [0, ",2"], [0, " longer text"]]
      right  [[0, ""], [0, "1,2"], [0, "a longer text"]]
      seed   1

    Monad: right identity
      law    bind(m, pure) = m
      with   m = a function observed as [[0, ""], [0, "1,2"], [0, "a longer text"]]
      left   [[0, ""], [0, ",2"], [0, " longer text"]]
      right  [[0, ""], [0, "1,2"], [0, "a longer text"]]
      seed   1

    Result:
      Ok(2.720759220056127)
      Error("text after the path")
      Error("not a path")

    Option:
      work unnamed"
  `);
});
