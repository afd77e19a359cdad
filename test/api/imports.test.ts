import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { copyInto, emptyProject } from "../support/consumer.js";
import { root, run } from "../support/project.js";

const copy = emptyProject();

const wrong = [
  ["make/src/mechanism", "../covariant/monad.js"],
  ["make/src/mechanism", "../sequencing/gen.js"],
  ["make/src/mechanism", "../index.js"],
  ["make/src/mechanism/values", "../../algebra/monoid.js"],
  ["make/src/sequencing", "../covariant/applicative.js"],
  ["make/src/algebra", "../covariant/alt.js"],
  ["make/src/covariant", "../arrow/arrow.js"],
  ["make/src/covariant", "../construction/product.js"],
  ["make/src/capability", "../program/nodes.js"],
  ["make/src/arrow", "../construction/kleisli.js"],
  ["make/src/construction", "../program/nodes.js"],
  ["make/src/program", "../transformer/state-t.js"],
  ["make/src/program", "../builders/covariant/monad.js"],
  ["make/src/transformer", "../free/free-monad.js"],
  ["make/src/transformer/stack", "../../builders/algebra/monoid.js"],
  ["make/src/builders/covariant", "@preface/stdlib/option"],
  ["specs/src", "@preface/make"],
  ["stdlib/src/data/list", "@preface/make/mechanism/checks.js"],
  ["stdlib/src/data/list", "../../../../make/src/mechanism/checks.js"],
  ["stdlib/src/data/list", "node:util"],
  ["stdlib/src/internal", "../data/list/core.js"],
  ["laws/src/runner", "@preface/stdlib/option"],
];
const right = [
  ["make/src/covariant", "../algebra/monoid.js"],
  ["make/src/transformer/stack", "../../program/nodes.js"],
  ["stdlib/src/data/list", "@preface/make/internal/arguments"],
];

test("the linter refuses each import that goes against the layers, and no other", async () => {
  for (const file of ["biome.json", "biome.imports.json"]) copyInto(copy, file, file);
  const cases = [...wrong, ...right];
  for (const [index, [folder, specifier]] of cases.entries()) {
    const file = join(copy, "packages", folder, `case-${index}.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `import { a } from "${specifier}";\n\nexport const b = a;\n`);
  }
  const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
  const options = ["--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none"];
  const { code, stdout } = await run(process.execPath, [biome, "lint", ...options], { cwd: copy });

  const refused = [...stdout.matchAll(/noRestrictedImports.*case-(\d+)/g)].map(([, index]) => Number(index));
  expect(refused.sort((a, b) => a - b).map((index) => cases[index])).toEqual(wrong);
  expect(code).toBe(1);
});
