import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { findChromium, serve } from "../support/browser.js";
import { root, run } from "../support/project.js";

const folder = mkdtempSync(join(tmpdir(), "preface-browser-"));
afterAll(() => rmSync(folder, { recursive: true }));

const [site, bin] = [join(folder, "site"), join(folder, "bin")];
for (const path of [site, bin]) mkdirSync(path);
writeFileSync(join(site, "index.html"), "home");
writeFileSync(join(site, "page.html"), "page");
writeFileSync(join(folder, "site.html"), "outside");
for (const name of ["chromium", "other"]) writeFileSync(join(bin, name), "", { mode: 0o755 });

test("Chromium is found by the setting first, and then on PATH", () => {
  const PATH = [site, bin].join(delimiter);
  expect(findChromium({ PATH })).toBe(join(bin, "chromium"));
  expect(findChromium({ PATH, CHROMIUM_PATH: join(bin, "other") })).toBe(join(bin, "other"));
  expect(findChromium({ PATH: site })).toBeUndefined();
  expect(() => findChromium({ PATH, CHROMIUM_PATH: bin })).toThrow("is not a program");
});

test("the server sends the folder's pages, and nothing else", async () => {
  const { origin, close } = await serve(site);
  onTestFinished(close);
  const paths = ["/", "/page?x=1", "/page.html", "/missing", "/..%2Fsite.html", "/%"];
  const texts = await Promise.all(paths.map(async (path) => (await fetch(origin + path)).text()));
  expect(texts).toEqual(["home", "page", "page", "Not found", "Not found", "Not found"]);
});

test.each([
  ["is skipped, and the run says so", "", 0, "Skipped the browser tests of the to-do app"],
  ["fails where one is required", "1", 1, "REQUIRE_BROWSER is set, and Chromium was not found"],
])("with no browser, a browser test %s", async (_, REQUIRE_BROWSER, code, notice) => {
  const vitest = [join(root, "node_modules/vitest/vitest.mjs"), "run", "test/browser/todo.test.ts"];
  const outcome = await run(process.execPath, vitest, { env: { PATH: site, REQUIRE_BROWSER } });
  expect(outcome).toMatchObject({ code, output: expect.stringContaining(notice) });
});
