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

const namespaces = readFileSync(join(sourcesOf("make"), "index.ts"), "utf8");

/**
 * The stdlib writes `Make.Monoid.…`, as a user does. esbuild would then keep every builder of `Make.Monoid` in a
 * user's bundle, which triples that of `Monoids.sum`. So each namespace is imported from its own file.
 */
function withDirectBuilders(text, file) {
  const whole = 'import * as Make from "@preface/make";';
  if (!file.startsWith("stdlib/") || !text.includes(whole)) return text;
  const imports = new Set();
  const direct = text.replace(/(?<!^ *(?:\*|\/\*\*|\/\/).*)\bMake\.(\w+)(?=\.)/gm, (_, name) => {
    const [, path] = namespaces.match(` as ${name} from "(.+)"`);
    const specifier = posix.relative(posix.dirname(file), posix.join("make", path));
    imports.add(`import * as Make${name} from "${specifier}";`);
    return `Make${name}`;
  });
  return direct.replace(whole, [...imports].join(" "));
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
        const text = readFileSync(join(sourcesOf(name), path), "utf8");
        return [file, withRelativeImports(withDirectBuilders(text, file), file)];
      }),
    ),
  );
}
