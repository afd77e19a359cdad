import { expect, test } from "vitest";
import { tsc } from "../../test/support/project.js";

test("the example compiles, and its misuses do not", async () => {
  expect(await tsc(["-p", import.meta.dirname, "--paths", "null"])).toMatchObject({ code: 0, output: "" });
});
