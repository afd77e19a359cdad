import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { root, tsc } from "../../../test/support/project.js";
import { exportsOf, solutionOf, startOf } from "./exercise.js";
import { exercises } from "./exercises/index.js";
import { grade } from "./grade.js";

describe.each(exercises)("$id", (exercise) => {
  test("the solution passes", async () => {
    const verdict = await grade(exercise, solutionOf(exercise), () => {});
    expect(verdict).toEqual({
      kind: "solved",
      examples: exercise.examples.map(([code]) => ({ code })),
      lawCount: expect.toSatisfy((count) => count > 0),
    });
  });

  test("the starting text runs, and fails", async () => {
    expect(await grade(exercise, startOf(exercise), () => {})).toMatchObject({ kind: "wrong" });
  });
});

test("the page lists every exercise, in order", () => {
  const rows = readFileSync(join(root, "docs/playground.md"), "utf8").matchAll(/^\| \[(.+)\]\(#(.+?)\)/gm);
  expect(Array.from(rows, ([, title, id]) => [id, title])).toEqual(
    exercises.map(({ id, title }) => [id, title]),
  );
});

test("the playground, and every starting text, solution and check, compiles", async () => {
  mkdirSync(join(root, "test/.generated"), { recursive: true });
  const folder = mkdtempSync(join(root, "test/.generated/exercises-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const exercise of exercises) {
    const { id, examples, laws } = exercise;
    const checks = [
      'import fc from "fast-check";',
      'import { Option, Result } from "preface";',
      'import * as Laws from "preface/laws";',
      `import { ${exportsOf(exercise)} } from "./${id}.solution.js";`,
      ...[...examples.flat(), laws].map((code) => `(${code});`),
    ];
    writeFileSync(join(folder, `${id}.start.ts`), startOf(exercise));
    writeFileSync(join(folder, `${id}.solution.ts`), solutionOf(exercise));
    writeFileSync(join(folder, `${id}.checks.ts`), checks.join("\n"));
  }
  const project = {
    extends: join(root, "tsconfig.json"),
    compilerOptions: { noUnusedLocals: false },
    include: ["*.ts", join(import.meta.dirname, "**/*.ts")],
    exclude: [join(import.meta.dirname, "*.test.ts")],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(project));
  expect(await tsc(["-p", "."], { cwd: folder })).toMatchObject({ code: 0, output: "" });
});
