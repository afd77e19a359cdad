import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as Laws from "preface/laws";
import { describe, expect, onTestFinished, test } from "vitest";
import { kebab } from "../../docs/.vitepress/generate/markdown.js";
import { readChapters } from "../../docs/.vitepress/site/chapters.js";
import { docs } from "../../docs/.vitepress/site/paths.js";
import { filesWithSamples } from "../samples/extract.js";
import { root } from "../support/project.js";

const textOf = (page) => readFileSync(join(docs, page), "utf8");
const chapters = readChapters().filter(({ page }) => /^course\/\d/.test(page));

test("each abstraction is met in one chapter", () => {
  const suites = Object.keys(Laws).filter((name) => !["law", "check", "assert"].includes(name));
  const met = chapters.flatMap(({ abstractions }) => abstractions);
  expect(met.map(kebab).sort()).toEqual(suites.map(kebab).sort());
});

describe.each(chapters)("$page", ({ page, abstractions, exercises }) => {
  test("names each of its abstractions, with a link to its page", () => {
    for (const name of abstractions) {
      expect(textOf(page)).toContain(`[**${name}**](../abstractions/${kebab(name)}.md)`);
    }
  });

  test("has a picture, and ends with exercises", () => {
    expect(textOf(page)).toContain("```picture ");
    expect(textOf(page)).toMatch(/\n## Exercises\n$/);
    expect(exercises).not.toEqual([]);
  });

  test("is on the overview's path", () => {
    expect(textOf("course/index.md")).toContain(`](${page.slice("course/".length)})`);
  });
});

test("the report that the chapter on laws shows is the one that its sample throws", async () => {
  const page = "course/07-laws.md";
  const [, shown] = /^```text report\n([\s\S]*?)^```/m.exec(textOf(page));
  const { samples } = filesWithSamples().find(({ file }) => file === `docs/${page}`);

  mkdirSync(join(root, "test/.generated"), { recursive: true });
  const folder = mkdtempSync(join(root, "test/.generated/course-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "report.ts");
  writeFileSync(path, samples.find(({ code }) => code.includes("Laws.assert")).code);

  const { message } = await import(path).catch((error) => error);
  expect(message.slice(0, shown.length)).toBe(shown);
});
