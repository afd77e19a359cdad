import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { describeInChromium } from "../support/browser.js";
import { emptyProject, installTarball, lend } from "../support/consumer.js";

const project = emptyProject();

const program = `
  import * as fc from "fast-check";
  import * as preface from "preface";
  import * as Laws from "preface/laws";
  const { Async, List, Task, Validate } = preface;
  const double = Async.limit(async (n) => n * 2, 2);
  const doubled = Task.traverse([1, 2, 3], (n) => Task.timeout(Task.fromPromise(() => double(n)), 10_000));
  const laws = Laws.monad(List.Monad, { arbitrary: (value) => fc.array(value, { maxLength: 2 }) });
  document.body.textContent = JSON.stringify([
    await Task.run(doubled),
    Validate.traverse(["a", "b"], Validate.error).errors,
    (await Laws.check(laws, { seed: 1, numRuns: 5 })).ok,
  ]);
  globalThis.everything = preface;`;

async function bundled() {
  await installTarball(project);
  lend(project, "fast-check");
  // For this platform, esbuild refuses any Node built-in.
  const options = { bundle: true, platform: "browser", format: "esm", outfile: join(project, "app.js") };
  await build({ stdin: { contents: program, resolveDir: project }, ...options });
  writeFileSync(
    join(project, "index.html"),
    '<!doctype html><body><script type="module" src="app.js"></script>',
  );
  return project;
}

describeInChromium("the whole package, bundled with no polyfill", bundled, (open) => {
  test("runs", async () => {
    const page = await open();
    await page.waitForFunction("globalThis.everything");
    expect(JSON.parse(await page.textContent("body"))).toEqual([
      { _tag: "Ok", value: [2, 4, 6] },
      ["a", "b"],
      true,
    ]);
  });
});
