import { expect, test } from "vitest";
import { tsc } from "../support/project.js";

// With no `paths`, "preface" is the built package, so the library is not checked once more.
test("the examples compile", async () => {
  expect(await tsc(["-p", "examples", "--paths", "null"])).toMatchObject({ code: 0, output: "" });
});
