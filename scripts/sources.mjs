import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix, relative, sep } from "node:path";
import { filesUnder, root } from "./paths.mjs";

const sourcesOf = (name) => join(root, "packages", name, "src");

/**
 * The script that an import of a workspace package stands for. The package is asked for its own name, which Node
 * answers from its `exports`: an install from git has no links between the packages.
 */
function scriptOf(specifier) {
  const name = specifier.split("/")[1];
  const path = createRequire(join(root, "packages", name, "package.json")).resolve(specifier);
  return posix
    .join(name, ...relative(realpathSync(sourcesOf(name)), path).split(sep))
    .replace(/\.ts$/, ".js");
}

function withRelativeImports(text, file) {
  return text.replace(/(?<=(?:from |import |import\()")@preface\/[^"]+/g, (specifier) =>
    posix.relative(posix.dirname(file), scriptOf(specifier)),
  );
}

/** The text of each source file of the five packages, by a path such as `make/index.ts`, with relative imports. */
export function readSources() {
  return new Map(
    ["specs", "make", "stdlib", "laws", "preface"].flatMap((name) =>
      filesUnder(sourcesOf(name), /(?<!\.test)\.ts$/).map((path) => {
        const file = `${name}/${path}`;
        return [file, withRelativeImports(readFileSync(join(sourcesOf(name), path), "utf8"), file)];
      }),
    ),
  );
}
