import { expect, test } from "vitest";
import { outputOf } from "../support/examples.js";

test("the interpreter threads its variables from left to right, and stops at an error", async () => {
  expect((await outputOf("expression-interpreter")).split("\n")).toEqual([
    '(x = 6) + x / 2 gives 9, with {"x":6}',
    "x + (x = 6) gives error: x has no value",
    "1 / (x = 0) gives error: division by zero",
    "0 + 1 + 1 + … gives 50000, with {}",
  ]);
});
