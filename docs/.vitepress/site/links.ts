import { statSync } from "node:fs";
import { join, posix } from "node:path";
import type { MarkdownRenderer } from "vitepress";
import { filesUnder, isGenerated, root } from "./paths.js";

export const isFolder = (path: string): boolean =>
  statSync(join(root, path), { throwIfNoEntry: false })?.isDirectory() === true;

/** The file that a link in the file `from` names, unless it leads elsewhere. Both are paths from the repository's root. */
export function targetOf(href: string, from: string): string | undefined {
  if (/^([a-z][a-z+.-]*:|\/|#|$)/i.test(href)) return undefined;
  return posix.join(posix.dirname(from), href.replace(/[#?].*/, "")).replace(/\/$/, "");
}

/** The page, from docs/, that shows a file or a folder of the repository. */
export function pageFor(target: string): string {
  const inDocs = /^docs(?:\/(?!\.)|$)(.*)/.exec(target)?.[1];
  if (inDocs !== undefined && isFolder(target)) {
    const pages = filesUnder(join(root, target)).filter((file) => file.endsWith(".md"));
    return posix.join(inDocs, pages.includes("index.md") ? "index.md" : (pages[0] ?? "index.md"));
  }
  if (inDocs !== undefined && (inDocs.endsWith(".md") || isGenerated(inDocs))) return inDocs;
  const exercise = /^exercises\/([\w-]+)(\/exercise\.ts)?$/.exec(target)?.[1];
  if (exercise) return `exercises/${exercise}.md`;
  // A dot would hide a page at the start of its name, and be taken for its extension further on.
  const path = `source/${target.replace(/\.md$/, "").replaceAll(".", "-")}`;
  return isFolder(target) ? `${path}/index.md` : `${path}.md`;
}

/**
 * Pages link to files by their place in the repository, so that they also work as plain Markdown.
 * This points each link at the page of the site that shows the file.
 */
export function repositoryLinks(md: MarkdownRenderer): void {
  md.core.ruler.push("repository-links", ({ tokens, env }) => {
    if (!env.relativePath) return;
    const here = posix.dirname(`/docs/${env.relativePath}`);
    const from: string = env.frontmatter?.origin ?? `docs/${env.relativePath}`;
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const attribute = token.type === "image" ? "src" : "href";
      const href = token.attrGet(attribute) ?? "";
      const target = targetOf(href, from);
      if (target === undefined) continue;
      const shown = token.type === "image" ? `/${target}` : `/docs/${pageFor(target)}`;
      token.attrSet(attribute, `./${posix.relative(here, shown)}${/#.*/.exec(href)?.[0] ?? ""}`);
    }
  });
}

/** The id that GitHub gives a heading, so that one link works there and here. */
export function slugify(heading: string): string {
  return heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}_ -]/gu, "")
    .replaceAll(" ", "-");
}
