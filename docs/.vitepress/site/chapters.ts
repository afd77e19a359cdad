import { readFileSync } from "node:fs";
import { join } from "node:path";
import matter from "gray-matter";
import { docs, filesUnder } from "./paths.js";

/** A page of the course, with what its front matter says of it. */
export interface Chapter {
  /** From docs/: `course/04-monad.md`. */
  readonly page: string;
  /** The abstractions that it teaches. */
  readonly abstractions: readonly string[];
  /** The folders of its exercises, in order. */
  readonly exercises: readonly string[];
  /** Words and symbols for which a search puts it first. */
  readonly keywords: readonly string[];
}

export function titleOf(page: string): string {
  const heading = /^# (.+?)( \{#.*\})?$/m.exec(readFileSync(join(docs, page), "utf8"))?.[1];
  if (!heading) throw new Error(`docs/${page} has no first heading`);
  return heading;
}

/** The overview, then the other pages in the order of their files. */
export function readChapters(): Chapter[] {
  return filesUnder(join(docs, "course"))
    .filter((file) => file.endsWith(".md"))
    .sort((a, b) => Number(b === "index.md") - Number(a === "index.md"))
    .map((file) => {
      const page = `course/${file}`;
      const { abstractions = [], exercises = [], keywords = [] } = matter.read(join(docs, page)).data;
      return { page, abstractions, exercises, keywords };
    });
}
