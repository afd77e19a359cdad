import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { root, tsc } from "../../../../../test/support/project.js";

mkdirSync(join(root, "test/.generated"), { recursive: true });
const folder = mkdtempSync(join(root, "test/.generated/match-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Compiles two matches on a union of `size` tags, one in each form, both without the case `Tag17`. */
async function compile(size) {
  const numbers = Array.from({ length: size }, (_, n) => n);
  const cases = numbers.filter((n) => n !== 17).map((n) => `Tag${n}: (each) => each.field${n}`);
  const source = `import * as Match from "preface/match";
    type Wide = ${numbers.map((n) => `{ _tag: "Tag${n}"; field${n}: number }`).join(" | ")};
    export const direct = (wide: Wide) => Match.tag(wide, { ${cases} });
    export const prebuilt: (wide: Wide) => number = Match.tag({ ${cases} });`;
  writeFileSync(join(folder, "wide.ts"), source);
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ extends: join(root, "tsconfig.base.json"), include: ["wide.ts"] }),
  );
  // With several threads, the count depends on how the files are shared out.
  const { output } = await tsc(["-p", ".", "--noEmit", "--extendedDiagnostics", "--singleThreaded"], {
    cwd: folder,
  });
  return { output, work: Number(/Instantiations: +(\d+)/.exec(output)[1]) };
}

test("a match on 300 tags names the missing one, and the compiler's work grows in step with the tags", async () => {
  const [small, medium, large] = [await compile(100), await compile(200), await compile(300)];
  expect(large.output.match(/Property 'Tag17' is missing/g)).toHaveLength(2);
  expect(large.work - medium.work).toBeLessThan(1.2 * (medium.work - small.work));
});
