// An ES module can import a CommonJS one, and not the reverse. So the declarations are CommonJS (.d.cts), and both
// kinds of program share one copy of every type. Only two packages are declared as ES modules too (.d.ts): the entry
// points, and the laws, which must name the caller's fast-check.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, posix } from "node:path";
import { removeUnreached, withImports } from "./imports.mjs";
import { dist, filesUnder, root } from "./paths.mjs";

const hasBothForms = (file) => /^(preface|laws)\//.test(file);

// The one type that we take from the host. This merges with that of the DOM or of Node, and stands in where neither is.
const hostTypes = "declare global {\n    interface AbortSignal {}\n}\n";

async function compile() {
  const project = join(dist, "tsconfig.json");
  const compilerOptions = {
    rootDir: "src",
    outDir: ".",
    declaration: true,
    declarationMap: true,
    emitDeclarationOnly: true,
  };
  const base = join(root, "tsconfig.base.json");
  writeFileSync(project, JSON.stringify({ extends: base, compilerOptions, include: ["src"], exclude: [] }));
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  const compiler = spawn(process.execPath, [join(typescript, "bin/tsc"), "-p", project], {
    stdio: "inherit",
  });
  const [code] = await once(compiler, "exit");
  if (code !== 0) throw new Error("The sources do not compile");
  rmSync(project);
}

function write(file, text, map) {
  const name = posix.basename(file);
  const ending = `${/\bAbortSignal\b/.test(text) ? hostTypes : ""}//# sourceMappingURL=${name}.map\n`;
  writeFileSync(join(dist, file), text.replace(/\/\/# sourceMappingURL=.*\s*$/, ending));
  writeFileSync(join(dist, `${file}.map`), JSON.stringify({ ...map, file: name }));
}

export async function emitDeclarations() {
  await compile();
  removeUnreached(".d.ts");
  const toCommonJs = (specifier) => specifier.replace(/\.js$/, ".cjs");
  for (const file of filesUnder(dist, /\.d\.ts$/)) {
    const text = readFileSync(join(dist, file), "utf8");
    const map = JSON.parse(readFileSync(join(dist, `${file}.map`), "utf8"));
    for (const old of [file, `${file}.map`]) rmSync(join(dist, old));
    write(file.replace(/ts$/, "cts"), withImports(text, file, toCommonJs), map);
    if (!hasBothForms(file)) continue;
    const toEither = (specifier, target) => (hasBothForms(target) ? specifier : toCommonJs(specifier));
    write(file, withImports(text, file, toEither), map);
  }
}
