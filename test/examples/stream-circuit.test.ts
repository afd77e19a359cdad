import { expect, test } from "vitest";
import { outputOf } from "../support/examples.js";

test("the stream circuit", async () => {
  expect((await outputOf("stream-circuit")).split("\n")).toEqual([
    "mean: [ 10, 15, 30 ]",
    "monitor: [ '10°', 'fault 1', '15°', 'fault 2' ]",
    "lawful: true",
  ]);
});
