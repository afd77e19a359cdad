// Builds packages/preface/dist, which carries all five packages. Their sources are first copied to
// dist/src with relative imports, so that the output needs no workspace and its maps point at files we ship.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, posix, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsup";
import { mergeForNode } from "./merge-for-node.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const published = join(root, "packages/preface");
const dist = process.argv[2] ? resolve(process.argv[2], "dist") : join(published, "dist");
const staged = join(dist, "src");

function withRelativeImports(text, file) {
  return text.replace(/from "@preface\/(\w+)(\/[^"]+)?"/g, (_, name, path = "/index.js") => {
    return `from "${posix.relative(posix.dirname(file), name + path)}"`;
  });
}

function stage(name) {
  const from = join(root, "packages", name, "src");
  return readdirSync(from, { recursive: true })
    .filter((path) => path.endsWith(".ts") && !path.endsWith(".test.ts"))
    .map((path) => {
      const file = posix.join(name, ...path.split(sep));
      mkdirSync(dirname(join(staged, file)), { recursive: true });
      writeFileSync(join(staged, file), withRelativeImports(readFileSync(join(from, path), "utf8"), file));
      return file;
    });
}

function emitScripts(files) {
  return build({
    config: false,
    entry: Object.fromEntries(files.map((file) => [file.replace(/\.ts$/, ""), join(staged, file)])),
    outDir: dist,
    outExtension: () => ({ js: ".js" }),
    tsconfig: join(root, "tsconfig.base.json"),
    format: "esm",
    platform: "neutral",
    bundle: false,
    splitting: false,
    sourcemap: true,
    silent: true,
    esbuildOptions: (options) => {
      options.sourcesContent = false;
    },
  });
}

function emitDeclarations() {
  const project = join(dist, "tsconfig.json");
  const compilerOptions = {
    rootDir: staged,
    outDir: dist,
    declaration: true,
    declarationMap: true,
    emitDeclarationOnly: true,
  };
  const base = join(root, "tsconfig.base.json");
  writeFileSync(project, JSON.stringify({ extends: base, compilerOptions, include: ["src"], exclude: [] }));
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  execFileSync(process.execPath, [join(typescript, "bin/tsc"), "-p", project], { stdio: "inherit" });
  rmSync(project);
}

rmSync(dist, { recursive: true, force: true });
// The signatures have no run-time code, but `import * as Specs` still needs a module to load.
await emitScripts(["specs", "make", "stdlib", "laws", "preface"].flatMap(stage));
await mergeForNode(dist);
emitDeclarations();
for (const file of ["README.md", "LICENSE"]) copyFileSync(join(root, file), join(published, file));
