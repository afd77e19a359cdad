import { expect, test } from "vitest";
import { run } from "../../../../../test/support/project.js";

// Keeping as little as 16 bytes for each step would pass the limit.
const program = `
  import * as Task from "preface/task";
  const steps = 3_000_000;
  const step = (n) =>
    n % 100 === 0 ? Task.timeout(Task.fromPromise(async () => n + 1), 60_000) : Task.sync(() => n + 1);
  const loop = (n) => (n === steps ? Task.pure(n) : Task.bind(step(n), loop));
  const block = Task.gen(function* ($) {
    let n = 0;
    while (n < steps) n = yield* $(step(n));
    return n;
  });
  const { value } = await Task.run(Task.all([loop(0), block]), { signal: new AbortController().signal });
  console.log(value.join());
`;

test("a long loop does not keep its past steps", async () => {
  const flags = ["--max-old-space-size=40", "--input-type=module"];
  expect(await run(process.execPath, [...flags, "--eval", program])).toMatchObject({
    code: 0,
    stdout: "3000000,3000000\n",
  });
});
