import { expect, test } from "vitest";
import { outputOf } from "../support/examples.js";

test("the build lists its dependencies before it reads any, and then reads one branch", async () => {
  expect((await outputOf("build-dependencies")).split("\n")).toEqual([
    "Might read: main.js, mode.txt, release.js, debug.js",
    "Must read: main.js, mode.txt",
    "Reading main.js",
    "Reading mode.txt",
    "Reading debug.js",
    "Built: start(); trace();",
  ]);
});
