import { join } from "node:path";
import { transformerTwoslash } from "@shikijs/vitepress-twoslash";
import ts from "typescript";
import type { MarkdownRenderer } from "vitepress";
import { docs, entryPoints, filesUnder, isGenerated, root } from "./paths.js";

/** Asks for Twoslash on every TypeScript sample of a written page, so that the pages can keep plain fences. */
export function hoversOnSamples(md: MarkdownRenderer): void {
  md.core.ruler.push("hovers-on-samples", ({ tokens, env }) => {
    if (!env.relativePath || isGenerated(env.relativePath)) return;
    for (const token of tokens) {
      if (token.type === "fence" && /^(ts|typescript)$/.test(token.info.trim())) token.info = "ts twoslash";
    }
  });
}

// The hover of a module's name only says that it is a module, and is the slowest to work out.
const modules = new Set(filesUnder(entryPoints).map((file) => file.replace(/-|\.ts$/g, "")));
const isModule = (name: string): boolean => /^[A-Z]/.test(name) && modules.has(name.toLowerCase());

/** `f<string, number>(a: string)` as `f(a: string)`: at a call, the parameters already show those types. */
function withoutTypeArguments(text: string): string {
  const head = /^(const|function) [\w.]+(: )?(?=<)|^[\w.]+(: )?(?=<)/.exec(text)?.[0];
  if (!head) return text;
  let depth = 0;
  for (const { 0: sign, index } of text.matchAll(/=>|[<>]/g)) {
    depth += sign === "<" ? 1 : sign === ">" ? -1 : 0;
    if (depth === 0) return text[index + 1] === "(" ? head + text.slice(index + 1) : text;
  }
  return text;
}

/** The type on one line, without where it was imported from or how many other forms it has. */
function tidied(text: string): string {
  const type = text
    .replace(/\n(import|export) [\w.]+$/, "")
    .replace(/^\((alias|property|method|parameter)\) /, "")
    .replace(/import\("[^"]*"(, \{.*?\} \})?\)\./g, "")
    .replace(/ \(\+\d+ overloads?\)$/, "")
    .replace(/\s+/g, " ")
    .replaceAll("; }", " }");
  return withoutTypeArguments(type);
}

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
