import { join } from "node:path";
import matter from "gray-matter";
import type { MarkdownRenderer } from "vitepress";
import { type Chapter, readChapters, titleOf } from "./chapters.js";
import { docs } from "./paths.js";

/** Links to a chapter's exercises, from what their generated pages say of them. */
function listOf(md: MarkdownRenderer, { exercises }: Chapter, attribute = ""): string {
  const items = exercises.map((id) => {
    const page = `exercises/${id}.md`;
    return { id, title: titleOf(page).replaceAll("`", ""), kind: matter.read(join(docs, page)).data.kind };
  });
  return `\n\n<ExerciseList :items="${md.utils.escapeHtml(JSON.stringify(items))}" ${attribute}/>\n\n`;
}

/** Ends each chapter with its exercises, and puts those of all chapters where a page has `<!-- exercises -->`. */
export function exerciseLists(md: MarkdownRenderer): void {
  const chapters = readChapters().filter(({ exercises }) => exercises.length > 0);
  md.core.ruler.before("normalize", "exercise-lists", (state) => {
    if (state.inlineMode) return;
    const own = chapters.find(({ page }) => page === state.env.relativePath);
    if (own) state.src += (/^## Exercises$/m.test(state.src) ? "" : "\n\n## Exercises") + listOf(md, own);
    state.src = state.src.replace(/^<!-- exercises -->$/m, () =>
      chapters
        .map((each) => `### [${titleOf(each.page)}](${each.page})${listOf(md, each, "anchored")}`)
        .join(""),
    );
  });
}
