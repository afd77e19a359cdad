import { join } from "node:path";
import { transformerTwoslash } from "@shikijs/vitepress-twoslash";
import ts from "typescript";
import { docs, entryPoints, filesUnder, root } from "./paths.js";
import { tidied } from "./type-text.js";

// The hover of a module's name only says that it is a module, and is the slowest to work out.
const modules = new Set(filesUnder(entryPoints).map((file) => file.replace(/-|\.ts$/g, "")));
const isModule = (name: string): boolean => /^[A-Z]/.test(name) && modules.has(name.toLowerCase());

export const twoslash = transformerTwoslash({
  twoslashOptions: {
    vfsRoot: docs,
    compilerOptions: {
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      exactOptionalPropertyTypes: true,
      types: [],
      paths: {
        preface: [join(entryPoints, "index.ts")],
        "preface/*": [join(entryPoints, "*.ts")],
        // The other libraries that samples import are installed for the tests.
        "*": [join(root, "test/node_modules/*")],
      },
    },
    // The tests compile every sample, with a faster compiler.
    handbookOptions: { noErrors: true, noErrorValidation: true },
    shouldGetHoverInfo: (name) => name !== "$" && !isModule(name),
    filterNode: (node) =>
      node.type !== "hover" || !/^(any|import \w+|(namespace|module) .*)$/.test(tidied(node.text)),
  },
  // The stock renderer makes a Vue component for each name, which is slow to build and to load.
  // Here a name only carries its text, and the theme has one pop-up for them all.
  renderer: {
    nodeStaticInfo: ({ text, docs: comment }, name) => ({
      type: "element",
      tagName: "span",
      properties: { "data-type": tidied(text), "data-about": comment?.split("\n\n")[0] },
      children: [name],
    }),
  },
});
