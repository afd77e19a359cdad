import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyInto, emptyProject } from "../support/consumer.js";
import { root, run } from "../support/project.js";

const copy = emptyProject();
const generate = (cwd, ...args) => run(process.execPath, ["scripts/entry-points.mjs", ...args], { cwd });

test("the entry files and the manifests follow from the list of modules", async () => {
  expect(await generate(root, "--check")).toMatchObject({ code: 0, output: "" });
});

test("a change to the list fails the check, until they are written again", async () => {
  const list = "packages/preface/modules.mjs";
  const manifests = ["package.json", "packages/preface/package.json", "packages/stdlib/package.json"];
  for (const path of ["scripts", "packages/preface/src", list, ...manifests]) copyInto(copy, path, path);
  const textOf = (path) => readFileSync(join(copy, path), "utf8");
  const rose = 'RoseTree: { folder: "data/rose-tree", type: "RoseTree<A, B = never>" },';
  writeFileSync(join(copy, list), textOf(list).replace(/\bVoid: .*/, rose));

  const { code, output } = await generate(copy, "--check");
  expect(code).toBe(1);
  expect(output.match(/^\S+/gm).sort()).toEqual(
    [...manifests, ...["index", "rose-tree", "void"].map((name) => `packages/preface/src/${name}.ts`)].sort(),
  );

  await generate(copy);
  expect(await generate(copy, "--check")).toMatchObject({ code: 0, output: "" });
  for (const path of manifests) expect(JSON.parse(textOf(path)).exports).toHaveProperty(["./rose-tree"]);
  expect(textOf("packages/preface/src/index.ts")).toContain(
    "RoseTree<A, B = never> = RoseTree.RoseTree<A, B>;",
  );
  expect(readdirSync(join(copy, "packages/preface/src"))).not.toContain("void.ts");
});
