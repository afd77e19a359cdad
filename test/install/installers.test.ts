import { cpSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import * as fromSource from "preface";
import { describe, expect, test } from "vitest";
import { emptyProject, entryPoints, installers, lend, runScript, tarball } from "../support/consumer.js";
import { root, succeed } from "../support/project.js";

/** A repository that holds the checkout as it is now, committed or not. */
async function repository(folder) {
  cpSync(root, folder, {
    recursive: true,
    filter: (path) => !/^(node_modules|dist|\.git|\.generated|cache)$/.test(basename(path)),
  });
  await succeed("git", ["init", "--quiet"], folder);
  await succeed("git", ["add", "."], folder);
  await succeed(
    "git",
    [
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@localhost",
      "-c",
      "commit.gpgsign=false",
      "commit",
      "--quiet",
      "-m",
      "Snapshot",
    ],
    folder,
  );
  return `git+${pathToFileURL(folder)}#${(await succeed("git", ["rev-parse", "HEAD"], folder)).trim()}`;
}

const loadEveryWay = `
  ${entryPoints.map((name, index) => `import * as m${index} from "${name}";`).join("\n")}
  import assert from "node:assert";
  import { createRequire } from "node:module";
  const imported = [${entryPoints.map((_, index) => `m${index}`)}];
  for (const [index, name] of ${JSON.stringify(entryPoints)}.entries()) {
    assert.equal(await import(name), imported[index]);
    const required = createRequire(import.meta.url)(name);
    // There is one copy of all but the laws, which follow the caller to its copy of fast-check.
    if (name === "preface/laws") assert.deepEqual(Object.keys(required).sort(), Object.keys(imported[index]));
    else assert.deepStrictEqual({ ...required }, { ...imported[index] });
  }
  console.log(JSON.stringify(Object.keys(m0)));`;

describe.each([
  ["npm", "the tarball", tarball],
  ["pnpm", "the tarball", tarball],
  ["npm", "a git URL", repository],
  ["pnpm", "a git URL", repository],
])("%s installs from %s", (installer, _, sourceIn) => {
  const [source, project] = [emptyProject(), emptyProject()];

  test("and the library runs without fast-check", { timeout: 400_000 }, async () => {
    await installers[installer](await sourceIn(source), project);
    const script = `
      import { Option } from "preface";
      const laws = await import("preface/laws").catch((error) => error.message);
      console.log(Option.show(Option.Monad[">>="](Option.some(1), (n) => Option.some(n + 1))), laws);`;
    expect(await runScript(project, "use.js", script)).toMatch(/^Some\(2\) Cannot find package 'fast-check'/);
  });

  test("and every entry point loads by import, import() and require", async () => {
    lend(project, "fast-check");
    expect(JSON.parse(await runScript(project, "load.js", loadEveryWay))).toEqual(
      Object.keys(fromSource).sort(),
    );
  });
});
