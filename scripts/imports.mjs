import { readFileSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { dist, filesUnder } from "./paths.mjs";

// A line that starts with a star is in a doc comment, where a sample may import a file of the reader's.
const relativeImport = /(?<=(?:from |import |import\()")(?<!^ *\*.*)\.[^"]*\.js(?=")/gm;

const targetOf = (file, specifier) => posix.join(posix.dirname(file), specifier);

/** The text of a built file, with each relative import replaced by `change(specifier, target)`. */
export function withImports(text, file, change) {
  return text.replace(relativeImport, (specifier) => change(specifier, targetOf(file, specifier)));
}

/** Removes the built files with this ending that no entry point leads to, and their maps. */
export function removeUnreached(ending) {
  const files = filesUnder(dist, /./).filter((file) => file.endsWith(ending));
  const reached = new Set(files.filter((file) => file.startsWith("preface/")));
  for (const file of reached) {
    for (const specifier of readFileSync(join(dist, file), "utf8").match(relativeImport) ?? [])
      reached.add(targetOf(file, specifier).replace(/\.js$/, ending));
  }
  for (const file of files.filter((each) => !reached.has(each))) {
    for (const old of [file, `${file}.map`]) rmSync(join(dist, old));
  }
}
