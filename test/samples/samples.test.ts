import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { root, tsc } from "../support/project.js";
import { withClaimsChecked } from "./claims.js";
import { filesWithSamples } from "./extract.js";
import { writeSamples } from "./write.js";

// SAMPLES=data/option runs only the samples of the files whose path matches.
const files = filesWithSamples().filter(({ file }) => new RegExp(process.env.SAMPLES ?? "").test(file));

mkdirSync(join(root, "test/.generated"), { recursive: true });
const folder = mkdtempSync(join(root, "test/.generated/samples-"));
afterAll(() => rmSync(folder, { recursive: true }));

for (const { where, path } of writeSamples(files, folder, "vitest")) {
  test(`the sample at ${where} runs as it says`, () => expect(import(path)).resolves.toBeDefined());
}

test("every sample compiles", async () => {
  const project = {
    extends: join(root, "tsconfig.json"),
    compilerOptions: { noUnusedLocals: false, types: ["node"], lib: ["esnext", "dom"] },
    include: ["*.ts"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(project));
  expect((await tsc(["-p", "."], { cwd: folder })).output).toBe("");
});

describe("the harness", () => {
  test("turns a claim into a check", () => {
    expect(withClaimsChecked("f(\n1); // => 2", "here")).toBe("__claims.gives(f(\n1), 2);");
  });
  test("refuses a claim that it could not check", () => {
    expect(() => withClaimsChecked("const a = 1; // => 1", "here")).toThrow("does not follow an expression");
  });
});
