import { appendFileSync, copyFileSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { root, run } from "../support/project.js";

const folder = mkdtempSync(join(tmpdir(), "preface-exercises-"));
afterAll(() => rmSync(folder, { recursive: true }));
for (const name of ["checks.ts", "combine", "monoid", "functor", "list-bind"]) {
  cpSync(join(root, "exercises", name), join(folder, name), { recursive: true });
}
for (const id of ["combine", "monoid", "list-bind"]) {
  copyFileSync(join(folder, id, "solution.ts"), join(folder, id, "exercise.ts"));
}
appendFileSync(join(folder, "monoid/exercise.ts"), 'const n: number = "";');
appendFileSync(join(folder, "functor/exercise.ts"), "while (true);");

const exercises = (...args) =>
  run(process.execPath, [
    "--import",
    "tsx",
    "docs/.vitepress/grader/command.ts",
    "--folder",
    folder,
    ...args,
  ]);

test("the command shows what is left, goes on after an endless loop, and explains the first", async () => {
  const { code, output } = await exercises();
  expect(output.match(/\[.\] \S+/g)).toEqual(["[x] combine", "[ ] monoid", "[ ] functor", "[x] list-bind"]);
  expect(output).toMatch(
    /2 of 4 solved\. Next:[\s\S]*monoid.exercise\.ts[\s\S]*Not yet[\s\S]*Type error\n {2}line \d+ +const n/,
  );
  expect(code).toBe(0);
}, 120_000);

test("it grades one exercise, given by its path, and refuses a name that it does not have", async () => {
  const [known, unknown] = await Promise.all([exercises("exercises/combine/exercise.ts"), exercises("nope")]);
  expect(known.output).toMatch(/Solved\. (\d) of \1 examples pass\. All \d+ laws hold\./);
  expect(unknown).toMatchObject({ code: 2, output: expect.stringContaining('There is no exercise "nope"') });
});
