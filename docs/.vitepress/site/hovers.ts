import { join } from "node:path";
import { createFSBackedSystem } from "@typescript/vfs";
import ts from "typescript";
import { type Compiler, compilerOn, compilerOptions } from "../grader/compiler.js";
import { entryPoints, filesUnder, root, withSlashes } from "./paths.js";
import { described } from "./type-text.js";

/** A name in a sample, in the form in which the highlighter takes it. The theme has one pop-up for them all. */
export interface Hover {
  readonly start: number;
  readonly end: number;
  readonly properties: Record<string, string>;
}

// The other libraries that samples import are installed for the tests.
const folder = withSlashes(join(root, "test"));

// The hover of a module's name only says that it is a module, and is the slowest to work out.
const modules = new Set(filesUnder(entryPoints).map((file) => file.replace(/-|\.ts$/g, "")));
const isModule = (name: string): boolean => /^[A-Z]/.test(name) && modules.has(name.toLowerCase());

function namesIn(node: ts.Node): ts.Identifier[] {
  if (ts.isIdentifier(node)) return node.text === "$" || isModule(node.text) ? [] : [node];
  const names: ts.Identifier[] = [];
  node.forEachChild((child) => void names.push(...namesIn(child)));
  return names;
}

/** The editor's compiler, but on the disk, and with the DOM that the guides use. */
export function hoverCompiler(): Compiler {
  const paths = { preface: [join(entryPoints, "index.ts")], "preface/*": [join(entryPoints, "*.ts")] };
  const options = { ...compilerOptions, lib: ["lib.esnext.d.ts", "lib.dom.d.ts"], paths };
  const libraries = join(ts.getDefaultLibFilePath(options), "..");
  return compilerOn(createFSBackedSystem(new Map(), folder, ts, libraries), options, folder);
}

/** The hovers of the text of a file from `from` to `to`, counted from `from`. */
export function hoversIn({ service }: Compiler, path: string, from: number, to: number): Hover[] {
  const file = service.getProgram()?.getSourceFile(`${folder}/${path}`);
  if (!file) throw new Error(`The compiler has no ${path}`);
  return namesIn(file)
    .filter(({ end }) => from < end && end <= to)
    .flatMap((name) => {
      const start = name.getStart(file);
      const { type, about } = described(service.getQuickInfoAtPosition(file.fileName, start) ?? {});
      if (/^(|any|import \w+|(namespace|module) .*)$/.test(type)) return [];
      const properties = { "data-type": type, ...(about && { "data-about": about }) };
      return [{ start: start - from, end: name.end - from, properties }];
    });
}
