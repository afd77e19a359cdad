import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { root } from "../support/project.js";

const skipped = new Set(["node_modules", "dist", ".vitepress", ".generated", "reference"]);

function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return [path];
    return skipped.has(entry.name) ? [] : filesUnder(path);
  });
}

const lineAt = (text, index) => text.slice(0, index).split("\n").length;

function inComments(text) {
  return [...text.matchAll(/\* @example\n([\s\S]*?)(?=\n *\*\/|\n *\* @)/g)].map((match) => ({
    line: lineAt(text, match.index),
    code: match[1].replace(/^ *\* ?/gm, ""),
  }));
}

function inMarkdown(text) {
  let chain = "";
  return [...text.matchAll(/^( *)```(?:ts|typescript|js|javascript)\b([^\n]*)\n([\s\S]*?)^\1```/gm)]
    .map((match) => {
      chain = (/\bcontinued\b/.test(match[2]) ? chain : "") + match[3];
      return { line: lineAt(text, match.index), code: chain };
    })
    .filter(({ code }) => code.trim() !== "");
}

/** Every file that holds samples: doc comments in the packages, and the Markdown pages. */
export function filesWithSamples() {
  const sources = filesUnder(join(root, "packages")).filter((path) => /(?<!\.test)\.ts$/.test(path));
  const pages = ["docs", "examples", "bench"]
    .flatMap((folder) => filesUnder(join(root, folder)))
    .filter((path) => path.endsWith(".md"));
  return [...sources, join(root, "README.md"), ...pages]
    .map((path) => {
      const isPage = path.endsWith(".md");
      const text = readFileSync(path, "utf8");
      return { file: relative(root, path), isPage, samples: isPage ? inMarkdown(text) : inComments(text) };
    })
    .filter(({ samples }) => samples.length > 0);
}
