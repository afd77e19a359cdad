import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { outputOf } from "../support/examples.js";
import { root } from "../support/project.js";

test("the console program, against the test interpreter", async () => {
  expect((await outputOf("console-program")).split("\n")).toEqual([
    "In the test, greeted 2: Who is there? / Hello, Ada! / Who is there? / Hello, Alan! / Who is there?",
    "Run this with --live to type the names yourself.",
  ]);
});

test("the console program, on a real standard input", () => {
  const command = ["--import", "tsx", "examples/console-program.ts", "--live"];
  const output = execFileSync(process.execPath, command, { cwd: root, input: "Zoë\n", encoding: "utf8" });
  expect(output.trimEnd().split("\n").slice(1)).toEqual([
    "Who is there?",
    "Hello, Zoë!",
    "Who is there?",
    "For real, greeted 1.",
  ]);
});
