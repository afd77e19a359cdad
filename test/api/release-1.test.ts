// release-1.txt is never edited. It has pairs of lines: some paths, then the run-time names that each of them had.
import { readFileSync } from "node:fs";
import * as preface from "preface";
import { expect, test } from "vitest";
import { builtModules } from "./built-modules.js";

const lines = readFileSync(new URL("release-1.txt", import.meta.url), "utf8").split("\n");
const { exports } = JSON.parse(
  readFileSync(new URL("../../packages/preface/package.json", import.meta.url), "utf8"),
);
const built = builtModules(preface);

async function opened(start) {
  if (start === "built") return built;
  expect(Object.keys(exports)).toContain(start.replace("preface", "."));
  return import(/* @vite-ignore */ start);
}

test("every run-time name of release 1 is still there", async () => {
  const missing = [];
  let checked = 0;
  for (let line = 0; line < lines.length; line += 3) {
    for (const path of lines[line].split(" ")) {
      const [start, ...steps] = path.split(".");
      const module = steps.reduce((outer, step) => outer?.[step], await opened(start));
      for (const name of lines[line + 1].match(/\S+/g) ?? []) {
        checked++;
        if (!(name in Object(module))) missing.push(`${path}.${name}`);
      }
    }
  }
  expect(missing).toEqual([]);
  expect(checked).toBeGreaterThan(10_000);
});
