import { expect, test } from "vitest";
import { outputOf } from "../support/examples.js";

test("the form reports every error, and none from the branch that was not chosen", async () => {
  expect((await outputOf("sign-up-form")).split("\n")).toEqual([
    "Please mend:",
    "- name is required",
    "- age must be 18 or more",
    "- password needs 10 characters",
    "- password needs a digit",
    "- phone is required",
    "Welcome, Ada (36). We will use ada@example.com.",
  ]);
});
