import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { MarkdownOptions, MarkdownRenderer } from "vitepress";
import type { Compiler } from "../grader/compiler.js";
import { type Hover, hoverCompiler, hoversIn } from "./hovers.js";
import { docs, filesUnder, isGenerated } from "./paths.js";

type Token = ReturnType<MarkdownRenderer["parse"]>[number];

/** The other pages' samples may import what a browser does not have. */
const canRun = (page: string): boolean => page.startsWith("course/") || page === "index.md";

/** A page's samples, and the files that they make: a `ts continued` fence goes on from the sample before it. */
function samplesIn(page: string, tokens: readonly Token[]) {
  const files: Record<string, string> = {};
  let first = 0;
  const fences = tokens
    .filter(({ type, info }) => type === "fence" && /^(ts|typescript)( continued)?$/.test(info.trim()))
    .map((token, number) => {
      if (!token.info.includes("continued")) first = number;
      const path = `${page}-${first}.ts`;
      const before = files[path] ?? "";
      files[path] = before + token.content;
      return { token, number, first, path, from: before.length, to: files[path].length };
    });
  return { files, fences };
}

/** Given every page at once, the compiler reads the library's types once. */
function compilerOfAll(md: MarkdownRenderer): Compiler {
  const compiler = hoverCompiler();
  for (const page of filesUnder(docs).filter((file) => file.endsWith(".md") && !isGenerated(file)))
    compiler.write(samplesIn(page, md.parse(readFileSync(join(docs, page), "utf8"), {})).files);
  return compiler;
}

// The highlighter is handed a fence's text alone, so the hovers of the fence that is being rendered wait here.
let hovers: Hover[] = [];

export const withHovers: NonNullable<MarkdownOptions["codeTransformers"]>[number] = {
  name: "hovers",
  preprocess(_, options) {
    options.decorations = hovers.splice(0);
  },
};

/** Gives each sample of a written page its hovers, and in the course its Run and Edit. Pages keep plain fences. */
export function samples(md: MarkdownRenderer): void {
  let compiler: Compiler | undefined;
  md.core.ruler.push("samples", ({ tokens, env: { relativePath: page } }) => {
    if (!page || isGenerated(page)) return;
    const { files, fences } = samplesIn(page, tokens);
    compiler ??= compilerOfAll(md);
    compiler.write(files);
    for (const { token, number, first, path, from, to } of fences) {
      const opening = canRun(page) && `<Sample :number="${number}" :first="${first}">`;
      token.info = "ts";
      token.meta = { opening, hovers: hoversIn(compiler, path, from, to) };
    }
  });

  const { fence } = md.renderer.rules;
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const { meta } = tokens[index];
    hovers = meta?.hovers ?? [];
    const html = fence?.(tokens, index, ...rest) ?? "";
    return meta?.opening ? `${meta.opening}${html}</Sample>\n` : html;
  };
}
