import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { DefaultTheme } from "vitepress";
import { docs, filesUnder } from "./paths.js";

interface Entry {
  readonly text: string;
  readonly link: string;
}

/** The pages that stand directly in a folder of docs/, in the order of their files, each under its first heading. */
function pagesIn(folder: string): Entry[] {
  return filesUnder(docs)
    .filter((file) => file.endsWith(".md") && posix.dirname(file) === folder && !file.endsWith("index.md"))
    .map((file) => file.slice(0, -".md".length))
    .sort()
    .map((page) => {
      const heading = /^# (.+?)( \{#.*\})?$/m.exec(readFileSync(join(docs, `${page}.md`), "utf8"))?.[1];
      if (!heading) throw new Error(`docs/${page}.md has no first heading`);
      // The theme takes this text as HTML.
      return { text: heading.replaceAll("`", "").replaceAll("<", "&lt;"), link: `/${page}` };
    });
}

/** The guides that most readers need come first. Any other follows, by its file name. */
function inReadingOrder(guides: Entry[]): Entry[] {
  const first = ["validation", "tasks", "async", "lists", "everyday-tools", "pipelines", "combining"];
  const rank = ({ link }: Entry): number => first.indexOf(posix.basename(link)) + 1 || first.length + 1;
  return guides.toSorted((a, b) => rank(a) - rank(b));
}

export function navigation(): Pick<DefaultTheme.Config, "nav" | "sidebar"> {
  const [course, porting, others] = ["course", "porting", "."].map(pagesIn);
  const guides = inReadingOrder(pagesIn("guide"));
  const reference = pagesIn("reference");
  const isShared = ({ link }: Entry): boolean => /\/(laws|specs)$/.test(link);
  const map = { text: "The map", link: "/abstractions/" };
  const filled = (groups: { text: string; items: Entry[]; collapsed?: boolean }[]) =>
    groups.filter(({ items }) => items.length > 0);
  const section = (text: string, folder: string, [first]: Entry[]) =>
    first ? [{ text, link: first.link, activeMatch: `^/${folder}/` }] : [];

  return {
    nav: [
      ...section("Course", "course", course),
      ...section("Guides", "guide", guides),
      { ...map, text: "Map", activeMatch: "^/abstractions/" },
      { text: "Reference", link: "/reference/", activeMatch: "^/reference/" },
      ...others
        .filter(({ link }) => link === "/playground")
        .map(({ link }) => ({ text: "Playground", link })),
    ],
    sidebar: {
      "/": filled([
        { text: "Course", items: course, collapsed: false },
        { text: "Guides", items: guides, collapsed: false },
        { text: "Porting", items: porting, collapsed: false },
        { text: "More", items: others, collapsed: false },
      ]),
      "/abstractions/": [map, { text: "Abstractions", items: pagesIn("abstractions") }],
      "/reference/": [
        { text: "Reference", link: "/reference/" },
        { text: "Standard library", items: reference.filter((page) => !isShared(page)), collapsed: false },
        { text: "Make", items: pagesIn("reference/make"), collapsed: true },
        { text: "Laws and types", items: reference.filter(isShared) },
      ],
    },
  };
}
