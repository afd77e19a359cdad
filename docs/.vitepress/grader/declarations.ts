import { readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { docs, filesUnder } from "../site/paths.js";
import { compilerOptions } from "./compiler.js";

const read = (...path: string[]): string => readFileSync(join(...path), "utf8");

function ofPackage(name: string, folder: string): [string, string][] {
  const home = realpathSync(join(docs, "node_modules", name));
  const types = filesUnder(join(home, folder))
    .filter((file) => /\.d\.c?ts$/.test(file) && !/^(cjs|types\d+)\//.test(file))
    .map((file) => `${folder}/${file}`);
  return ["package.json", ...types].map((file) => [`/node_modules/${name}/${file}`, read(home, file)]);
}

function ofLanguage(): [string, string][] {
  const folder = dirname(ts.getDefaultLibFilePath(compilerOptions));
  const names = new Set(compilerOptions.lib);
  const files: [string, string][] = [];
  for (const name of names) {
    const text = read(folder, name);
    files.push([`/${name}`, text]);
    for (const { fileName } of ts.preProcessFile(text).libReferenceDirectives)
      names.add(`lib.${fileName}.d.ts`);
  }
  return files;
}

/** The declaration files that an answer or a sample may need, by their paths in the compiler's file system. */
export function declarations(): Record<string, string> {
  return Object.fromEntries([
    ...ofLanguage(),
    ...ofPackage("preface", "dist"),
    ...ofPackage("fast-check", "lib"),
  ]);
}
