import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { brokenLinks } from "../../docs/.vitepress/site/broken-links.js";
import { pageFor, slugify, targetOf } from "../../docs/.vitepress/site/links.js";

const site = mkdtempSync(join(tmpdir(), "preface-links-"));
afterAll(() => rmSync(site, { recursive: true }));
mkdirSync(join(site, "guide"));
writeFileSync(join(site, "guide/index.html"), '<h2 id="café">Café</h2>');

function faultsOf(href) {
  writeFileSync(join(site, "index.html"), `<h1 id="top">Top</h1><a class="link" href="${href}">link</a>`);
  return brokenLinks(site);
}

test.each(["#top", "./guide/", "/guide/index.html#caf%C3%A9", "https://example.com/x#y"])(
  "%s is a good link",
  (href) => {
    expect(faultsOf(href)).toEqual([]);
  },
);

test.each([
  ["#end", "there is no heading #end"],
  ["./guide/#top", "there is no heading #top"],
  ["./guide/lists.html", "there is no guide/lists"],
])("%s is a broken link", (href, cause) => {
  expect(faultsOf(href)).toEqual([`index.md links to ${href}, but ${cause}`]);
});

test.each([
  ["README.md", "docs/operators.md#combining-values", "operators.md"],
  ["docs/guide/lists.md", "../../README.md", "source/README.md"],
  ["docs/guide/lists.md", "../../examples/tour.ts", "source/examples/tour-ts.md"],
  ["docs/guide/lists.md", "../../operators.md", "source/operators.md"],
  ["docs/course/04-monad.md", "../../exercises/list-bind/exercise.ts", "exercises/list-bind.md"],
  ["docs/playground.md", "../exercises/README.md", "source/exercises/README.md"],
  ["docs/index.md", "porting/", "porting/fp-ts.md"],
])("from %s, %s leads to the page %s", (from, href, page) => {
  expect(pageFor(targetOf(href, from))).toBe(page);
});

test("headings get the ids that GitHub gives them", () => {
  expect(["1. Combining: Semigroup", "Result.map", "Task & IO"].map(slugify)).toEqual([
    "1-combining-semigroup",
    "resultmap",
    "task--io",
  ]);
});
