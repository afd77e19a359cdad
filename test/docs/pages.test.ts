import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { headlines, workloads } from "../../bench/speed/workloads.mjs";
import { filesUnder, isGenerated } from "../../docs/.vitepress/site/paths.js";
import { root } from "../support/project.js";
import { rowsIn } from "./tables.js";

const pages = [
  "README.md",
  ...["docs", "examples", "exercises"].flatMap((folder) =>
    filesUnder(join(root, folder))
      .filter((file) => file.endsWith(".md") && !isGenerated(file))
      .map((file) => `${folder}/${file}`),
  ),
];
const textOf = (page) => readFileSync(join(root, page), "utf8");
const linesWhere = (isWrong, read = textOf) =>
  pages.flatMap((page) =>
    read(page)
      .split("\n")
      .filter(isWrong)
      .map((line) => `${page}: ${line}`),
  );

test("prose and tables fit in 120 columns, so that they read as plain text", () => {
  const withoutCode = (page) => textOf(page).replace(/^```[\s\S]*?^```/gm, "");
  expect(linesWhere((line) => line.length > 120, withoutCode)).toEqual([]);
});

test("a script is always run as npx -y pnpm@10", () => {
  expect(linesWhere((line) => /(^|`)(pnpm |npm (run|test|start)|npx vitest)/.test(line))).toEqual([]);
});

test("each guide ends with its limits", () => {
  const guides = pages.filter((page) => page.startsWith("docs/guide/"));
  expect(guides.length).toBeGreaterThan(0);
  expect(
    guides.filter(
      (page) =>
        textOf(page)
          .match(/^## .*/gm)
          .at(-1) !== "## Limits",
    ),
  ).toEqual([]);
});

test("the README's figures are those of the performance page, in both modes", () => {
  const shareIn = (cell) => cell.match(/[\d.]+/)[0];
  const measured = rowsIn("performance.md")
    .filter((row) => row.Mixed && headlines.some((name) => workloads[name].title === row.Workload))
    .map((row) => [row.Workload, new Set([row.Alone, row.Mixed].map(shareIn))]);
  const quoted = rowsIn("../README.md")
    .filter((row) => row.Share)
    .map((row) => [row.Workload, new Set(row.Share.split(" to "))]);
  expect(quoted).toHaveLength(headlines.length);
  expect(quoted).toEqual(measured);
});
