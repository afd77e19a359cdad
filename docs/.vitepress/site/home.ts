import type { PageData } from "vitepress";
import { pageFor } from "./links.js";

/** Gives docs/index.md its banner. As front matter it would not read as Markdown. */
export function dressHomePage({ relativePath, frontmatter }: PageData): void {
  if (relativePath !== "index.md") return;
  frontmatter.layout = "home";
  frontmatter.hero = {
    name: "preface",
    text: "Write two functions, get the whole module",
    tagline:
      "Option, Result, Task and 41 functional abstractions for TypeScript. Typed, stack-safe, and checkable against their laws.",
    actions: [
      { text: "Take the course", link: `/${pageFor("docs/course")}` },
      { text: "Try the scratchpad", link: "/scratchpad", theme: "alt" },
    ],
  };
}
