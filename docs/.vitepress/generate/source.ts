import { existsSync, readFileSync } from "node:fs";
import { extname, join, posix } from "node:path";
import { isFolder, pageFor, targetOf } from "../site/links.js";
import { docs, filesUnder, isGenerated, root } from "../site/paths.js";
import { blocks, fence, type Pages } from "./markdown.js";

const languages: Record<string, string> = {
  ".ts": "ts",
  ".js": "js",
  ".mjs": "js",
  ".json": "json",
  ".html": "html",
};

const read = (file: string): string => readFileSync(join(root, file), "utf8");

function linkedFrom(text: string, file: string): string[] {
  return [...text.matchAll(/(?<!!)\[[^\]]*\](?:\(|: +)([^\s)]+)/g)]
    .flatMap(([, href]) => targetOf(href, file) ?? [])
    .filter((target) => !target.startsWith("..") && target !== "." && existsSync(join(root, target)));
}

/** The Markdown that shows a file or a folder, and the file from which its links start. */
function show(target: string): { text: string; origin: string } {
  if (isFolder(target)) {
    const files = filesUnder(join(root, target)).map((file) => `- [${file}](${file})`);
    return { text: blocks(`# ${target}`, files.join("\n")), origin: `${target}/index.md` };
  }
  const extension = extname(target);
  if (extension === ".md") return { text: read(target).replace(/^( *)```/gm, "$1~~~"), origin: target };
  const content = /\.(svg|png)$/.test(target)
    ? `![${target}](${posix.basename(target)})`
    : fence(read(target), languages[extension] ?? "txt");
  return { text: blocks(`# ${target}`, content), origin: target };
}

/** A page for the README, and for each other file outside the site to which a page links. */
export function sourcePages(): Pages {
  const written = filesUnder(docs).filter((file) => file.endsWith(".md") && !isGenerated(file));
  const targets = new Set([
    "README.md",
    ...written.flatMap((file) => linkedFrom(read(`docs/${file}`), `docs/${file}`)),
  ]);
  const pages = new Map<string, string>();
  for (const target of targets) {
    const page = pageFor(target);
    if (!page.startsWith("source/")) continue;
    const { text, origin } = show(target);
    pages.set(
      page,
      blocks(`---\norigin: ${JSON.stringify(origin)}\nsearch: false\nprev: false\nnext: false\n---`, text),
    );
    if (origin.endsWith(".md")) for (const next of linkedFrom(text, origin)) targets.add(next);
  }
  return pages;
}
