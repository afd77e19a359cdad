import { expect, test } from "vitest";
import { tsc } from "../support/project.js";

// test/install/compilers.test.ts gives the same files to every compiler that we support, from the tarball.
test("the type tests pass on the source", async () => {
  expect(await tsc(["-p", "test/types"])).toMatchObject({ code: 0, output: "" });
});
