import { expect, test } from "vitest";
import { tsc } from "../support/project.js";

test("the examples compile", async () => {
  expect(await tsc(["-p", "examples"])).toMatchObject({ code: 0, output: "" });
});
