import { posix } from "node:path";
import type { DefaultTheme } from "vitepress";
import { readChapters, titleOf } from "./chapters.js";
import { docs, filesUnder } from "./paths.js";

interface Entry {
  readonly text: string;
  readonly link: string;
}

function entryOf(page: string): Entry {
  // The theme takes this text as HTML.
  const text = titleOf(page).replaceAll("`", "").replaceAll("<", "&lt;");
  return { text, link: `/${page.replace(/(index)?\.md$/, "")}` };
}

/** The pages that stand directly in a folder of docs/, in the order of their files. */
function pagesIn(folder: string): Entry[] {
  return filesUnder(docs)
    .filter((file) => file.endsWith(".md") && posix.dirname(file) === folder && !file.endsWith("index.md"))
    .map(entryOf)
    .sort((a, b) => (a.link < b.link ? -1 : 1));
}

/** The guides that most readers need come first. Any other follows, by its file name. */
function inReadingOrder(guides: Entry[]): Entry[] {
  const first = [
    "validation",
    "tasks",
    "async",
    "lists",
    "everyday-tools",
    "pipelines",
    "combining",
    "your-own-monad",
    "laws",
  ];
  const rank = ({ link }: Entry): number => first.indexOf(posix.basename(link)) + 1 || first.length + 1;
  return guides.toSorted((a, b) => rank(a) - rank(b));
}

export function navigation(): Pick<DefaultTheme.Config, "nav" | "sidebar"> {
  const chapters = readChapters();
  const course = chapters.map(({ page }) => entryOf(page));
  const practice = ["playground.md", "scratchpad.md"].map(entryOf);
  const porting = pagesIn("porting");
  const others = pagesIn(".").filter(({ link }) => !practice.some((each) => each.link === link));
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
      { ...practice[0], activeMatch: "^/(playground|exercises/)" },
      ...section("Guides", "guide", guides),
      { ...map, text: "Map", activeMatch: "^/abstractions/" },
      { text: "Reference", link: "/reference/", activeMatch: "^/reference/" },
      practice[1],
    ],
    sidebar: {
      "/": filled([
        { text: "Course", items: [...course, ...practice], collapsed: false },
        { text: "Guides", items: guides, collapsed: false },
        { text: "Porting", items: porting, collapsed: false },
        { text: "More", items: others, collapsed: false },
      ]),
      "/exercises/": [
        { ...practice[0], text: "All exercises" },
        ...filled(
          chapters.map(({ page, exercises }) => ({
            ...entryOf(page),
            items: exercises.map((id) => entryOf(`exercises/${id}.md`)),
            collapsed: true,
          })),
        ),
      ],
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
