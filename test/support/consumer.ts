import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, inject } from "vitest";
import { root, succeed } from "./project.js";

/** Every entry point of the package, as a user imports it. Only the compiler imports `preface/inferred`. */
export const entryPoints = Object.keys(
  JSON.parse(readFileSync(join(root, "packages/preface/package.json"), "utf8")).exports,
)
  .filter((path) => path !== "./package.json" && path !== "./inferred")
  .map((path) => path.replace(".", "preface"));

/** A new project outside the checkout, with nothing installed. Call it while tests are collected: it is removed after them. */
export function emptyProject(fields = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "preface-consumer-")));
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ name: "consumer", private: true, type: "module", ...fields }),
  );
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

let packed: Promise<string> | undefined;

/** The path of the built package's tarball. Each worker packs it once. */
export function tarball() {
  const pack = async (folder) => {
    const args = ["pack", "--silent", "--pack-destination", folder];
    return join(folder, (await succeed("npm", args, join(root, "packages/preface"))).trim());
  };
  packed ??= pack(mkdtempSync(join(inject("tarballs"), "worker-")));
  return packed;
}

export const installers = {
  npm: (source, folder) =>
    succeed("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source], folder),
  pnpm: (source, folder) => {
    // pnpm builds a package from git only if the project names it, commit and all.
    if (source.startsWith("git+"))
      writeFileSync(join(folder, "pnpm-workspace.yaml"), `onlyBuiltDependencies:\n  - "preface@${source}"\n`);
    return succeed("npx", ["-y", "pnpm@10", "add", "--prefer-offline", source], folder);
  },
};

/** Unpacks the tarball as npm would, in a fraction of the time. installers.test.ts tries the real installers. */
export async function installTarball(folder) {
  const home = join(folder, "node_modules/preface");
  mkdirSync(home, { recursive: true });
  await succeed("tar", ["-xzf", await tarball(), "--strip-components=1"], home);
}

/** Lends a project some of this checkout's development packages, so that a test needs no network. */
export function lend(folder, ...names) {
  for (const name of names) {
    const home = [join(root, "test/node_modules", name), join(root, "node_modules", name)].find((path) =>
      existsSync(path),
    );
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(realpathSync(home), join(folder, "node_modules", name), "junction");
  }
}

export function copyInto(folder, from, to) {
  cpSync(join(root, from), join(folder, to), { recursive: true });
}

/** Writes a module into the project, runs it with Node, and gives what it printed. */
export function runScript(folder, name, text, { node = process.execPath, flags = [] } = {}) {
  writeFileSync(join(folder, name), text);
  return succeed(node, [...flags, name], folder);
}

/** Writes the tsconfig of a strict user, and gives the arguments that make `tsc` use it. */
export function strictProject(folder, name, include, options = {}) {
  const compilerOptions = {
    target: "es2022",
    lib: ["esnext", "dom"],
    types: [],
    module: "nodenext",
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    noEmit: true,
    ...options,
  };
  writeFileSync(join(folder, `${name}.json`), JSON.stringify({ compilerOptions, include }));
  return ["-p", `${name}.json`];
}
