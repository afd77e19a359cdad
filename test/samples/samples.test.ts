import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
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

// One call of esbuild and Node's own loader take a fraction of the time that the runner needs for each file.
const samples = writeSamples(files, folder, "vitest");
await build({
  entryPoints: samples.map(({ path }) => path),
  outdir: folder,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  packages: "external",
  tsconfigRaw: {},
  format: "esm",
  target: "node20",
});

for (const { where, path } of samples) {
  test(`the sample at ${where} runs as it says`, () =>
    expect(import(path.replace(/ts$/, "mjs"))).resolves.toBeDefined());
}

test("every sample compiles", async () => {
  const project = {
    extends: join(root, "tsconfig.base.json"),
    compilerOptions: { noEmit: true, types: ["node"], lib: ["esnext", "dom"] },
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
