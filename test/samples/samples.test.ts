import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as preface from "preface";
import { afterAll, describe, expect, test } from "vitest";
import { root, tsc } from "../support/project.js";
import { withClaimsChecked } from "./claims.js";
import { filesWithSamples } from "./extract.js";

// SAMPLES=data/option runs only the samples of the files whose path matches.
const files = filesWithSamples().filter(({ file }) => new RegExp(process.env.SAMPLES ?? "").test(file));

mkdirSync(join(root, "test/.generated"), { recursive: true });
const folder = mkdtempSync(join(root, "test/.generated/samples-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** A doc comment's sample may use the root exports, `Laws` and `fc` as they are. A page imports what it uses. */
function importsFor(code) {
  const mentions = (name) => new RegExp(`\\b${name}\\b`).test(code);
  const declares = (name) =>
    new RegExp(`^(const|function|class|type|interface) ${name}\\b|^import .*\\b${name}\\b`, "m").test(code);
  const wanted = (name) => mentions(name) && !declares(name);
  const names = [...Object.keys(preface), "HKT", "Kind"]
    .filter(wanted)
    .map((name) => (name in preface ? name : `type ${name}`));
  const laws = wanted("Laws") ? 'import * as Laws from "preface/laws";' : "";
  return `import { ${names.join(", ")} } from "preface";${laws}${wanted("fc") ? 'import fc from "fast-check";' : ""}`;
}

const claims = 'import * as __claims from "./claims.js";';
writeFileSync(
  join(folder, "claims.ts"),
  `import { expect } from "vitest";
  export const gives = (actual: unknown, claimed: unknown) => expect(actual).toStrictEqual(claimed);
  export const throws = (f: () => Promise<unknown>, text: string) => expect(f()).rejects.toThrow(text);`,
);

for (const { file, isPage, samples } of files) {
  describe(file, () => {
    for (const { line, code } of samples) {
      const where = `${file}:${line}`;
      const path = join(folder, `${where.replace(/[^\w.-]/g, "_")}.ts`);
      writeFileSync(path, `${claims}${isPage ? "" : importsFor(code)}\n${withClaimsChecked(code, where)}\n`);
      test(`the sample at line ${line} runs as it says`, () => expect(import(path)).resolves.toBeDefined());
    }
  });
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
