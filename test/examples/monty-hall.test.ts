import { expect, test } from "vitest";
import { outputOf } from "../support/examples.js";

test("switching doors wins two games in three", async () => {
  expect(await outputOf("monty-hall")).toBe("stay: wins 33.3% of games\nswitch: wins 66.7% of games");
});
