// Both ends of the peer range, each on its end of the Node versions.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { filesWithSamples } from "../samples/extract.js";
import { writeSamples } from "../samples/write.js";
import { emptyProject, lend, runScript, strictProject, tarball } from "../support/consumer.js";
import { succeed, tsc } from "../support/project.js";
import { findNode } from "./node.js";

const loaders = {
  "laws.mjs": (name) => `await import("${name}")`,
  "laws.cjs": (name) => `require("${name}")`,
};

const lawsProgram = (load) => `(async () => {
  const [fc, Laws, { List, Make }] = [${["fast-check", "preface/laws", "preface"].map(load)}];
  fc.configureGlobal({ seed: 4242 });
  await Laws.assert(Laws.monad(List.Monad, { arbitrary: (value) => fc.array(value, { maxLength: 2 }) }));
  const Minus = Make.Semigroup.viaCombine({ combine: (a, b) => a - b });
  await Laws.assert(Laws.semigroup(Minus, { arbitrary: fc.nat() })).catch((error) => console.log(error.message));
})();`;

for (const [major, version] of [
  [20, "4.0.0"],
  [24, "5"],
]) {
  const title = `on Node ${major} with fast-check ${version}`;
  const node = findNode(major);
  if (!node) {
    // Not console.warn: the reporter hides the console of tests that did not fail.
    process.stderr.write(`\nSkipped the tests ${title}. Put that Node on PATH, or set NODE_${major}_PATH.\n`);
  }

  describe.skipIf(!node)(title, () => {
    const project = node && emptyProject();

    beforeAll(async () => {
      // npm refuses a fast-check that is outside the peer range.
      const packages = [await tarball(), `fast-check@${version}`];
      await succeed("npm", ["install", "--no-audit", "--no-fund", ...packages], project);
    });

    test.for(Object.keys(loaders))(
      "the laws run from %s, with the caller's global settings",
      async (file) => {
        const report = await runScript(project, file, lawsProgram(loaders[file]), { node });
        expect(report).toContain("Semigroup: associativity");
        expect(report).toContain("4242");
      },
    );

    test("laws that were required can be checked by those that were imported", async () => {
      const script = `(async () => {
        const [fc, { List }] = [require("fast-check"), require("preface")];
        const laws = require("preface/laws").monad(List.Monad, { arbitrary: (a) => fc.array(a, { maxLength: 2 }) });
        console.log((await (await import("preface/laws")).check(laws, { seed: 1, numRuns: 10 })).ok);
      })();`;
      expect(await runScript(project, "both.cjs", script, { node })).toBe("true\n");
    });

    test("every sample compiles, and runs as it says", { timeout: 240_000 }, async () => {
      const folder = join(project, "samples");
      mkdirSync(folder);
      const samples = writeSamples(filesWithSamples(), folder, "expect");
      const imported = samples.flatMap(({ path }) =>
        [
          ...readFileSync(path, "utf8").matchAll(
            / from "(?!\.|node:|preface|fast-check)((?:@.+?\/)?[^"/]+)/g,
          ),
        ].map(([, name]) => name),
      );
      lend(project, ...new Set(["expect", "@types/node", ...imported]));
      const options = strictProject(project, "samples", ["samples"], { types: ["node"], skipLibCheck: true });
      expect(await tsc(options, { cwd: project })).toMatchObject({ code: 0, output: "" });

      await build({ entryPoints: [join(folder, "*.ts")], outdir: folder, target: `node${major}` });
      const urls = samples.map(({ where, path }) => [where, pathToFileURL(path.replace(/ts$/, "js"))]);
      const script = `
        const print = console.log;
        console.log = () => {};
        const outcomes = [];
        for (const [where, url] of ${JSON.stringify(urls)})
          outcomes.push([where, await import(url).then(() => "ok", String)]);
        print(JSON.stringify(outcomes));`;
      const outcomes = JSON.parse(await runScript(project, "samples.js", script, { node }));
      expect(outcomes.filter(([, outcome]) => outcome !== "ok")).toEqual([]);
      expect(outcomes).toContainEqual([expect.stringMatching(/^README\.md/), "ok"]);
    });
  });
}
