import { answerPath, type Exercise, kinds } from "../grader/exercise.js";
import { readExercise } from "../grader/read.js";
import { type Chapter, readChapters, titleOf } from "../site/chapters.js";
import { blocks, code, fence, type Pages } from "./markdown.js";

interface Neighbour {
  readonly text: string;
  readonly link: string;
}

const neighbour = (title: string, page: string): Neighbour => ({
  text: title.replaceAll("`", ""),
  link: `/${page.replace(/\.md$/, ".html")}`,
});

/** The files that the learner's own imports: a capstone's earlier steps, and what is given. */
function given({ id, files, imports }: Exercise): string[] {
  return imports.map((path) =>
    blocks(`::: details It imports ${code(path.replace(`${id}/`, ""))}`, fence(files[path]), ":::"),
  );
}

function page(exercise: Exercise, chapter: Chapter, prev: Neighbour, next: Neighbour | false): string {
  const { id, title, task, kind, solution } = exercise;
  const head = { origin: `exercises/${answerPath(id)}`, kind: kinds[kind], aside: false, prev, next };
  const place = `${chapter.exercises.indexOf(id) + 1} of ${chapter.exercises.length}`;
  return blocks(
    `---\n${JSON.stringify(head)}\n---`,
    `# ${title}`,
    `${kinds[kind]}. Exercise ${place} in [${titleOf(chapter.page)}](../../docs/${chapter.page}). {.note}`,
    task,
    given(exercise),
    '<Exercise :exercise="exercise">\n<template #solution>',
    fence(solution),
    "</template>\n</Exercise>",
    `In [your own editor](../README.md), this is ${code(`exercises/${answerPath(id)}`)}. {.note}`,
    `<script setup>\nimport Exercise from "../.vitepress/playground/Exercise.vue";\nimport exercise from "./${id}.json";\n</script>`,
  );
}

/** A page for each exercise that a chapter lists, with its data beside it. */
export async function exercisePages(): Promise<Pages> {
  const pages = new Map<string, string>();
  const chapters = readChapters();
  for (const [number, chapter] of chapters.entries()) {
    const exercises = await Promise.all(chapter.exercises.map((id) => readExercise(id)));
    const path = [
      neighbour(titleOf(chapter.page), chapter.page),
      ...exercises.map(({ id, title }) => neighbour(title, `exercises/${id}.md`)),
      ...chapters.slice(number + 1).map(({ page }) => neighbour(titleOf(page), page)),
    ];
    for (const [index, exercise] of exercises.entries()) {
      pages.set(
        `exercises/${exercise.id}.md`,
        page(exercise, chapter, path[index], path[index + 2] ?? false),
      );
      pages.set(`exercises/${exercise.id}.json`, JSON.stringify(exercise));
    }
  }
  return pages;
}
