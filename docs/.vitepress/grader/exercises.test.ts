import { describe, expect, test } from "vitest";
import { readChapters } from "../site/chapters.js";
import { attempt, modelOf } from "./attempt.js";
import { createCompiler } from "./compiler.js";
import { declarations } from "./declarations.js";
import { answerPath } from "./exercise.js";
import { variantOf } from "./grade.js";
import { exerciseIds, readExercise } from "./read.js";
import { typeErrorsOf } from "./types.js";

const ids = exerciseIds();
const compiler = createCompiler(declarations());

// Given every file at once, the compiler reads the library's types once. An exercise that cannot be read fails below.
for (const { value: exercise } of await Promise.allSettled(ids.map((id) => readExercise(id)))) {
  if (exercise) compiler.write({ ...exercise.files, [answerPath(exercise.id)]: exercise.solution });
}

test.each(ids)("%s has a task, and a solution that compiles", async (id) => {
  const exercise = await readExercise(id);
  expect(exercise.task, "the comment at the top of exercise.ts").not.toBe("");
  expect(typeErrorsOf(compiler, exercise, exercise.solution)).toEqual([]);
});

describe.each(ids)("%s", (id) => {
  test("is solved by its solution, and by no common mistake", async () => {
    const exercise = await readExercise(id);
    const model = await modelOf(exercise);
    const { mistakes, alsoRight = [] } = model.checks;
    expect(mistakes, "common mistakes").not.toEqual([]);

    // The compiler is the slow part, so it is asked only about an answer that runs correctly.
    async function judged(source) {
      const { findings, behaviour } = await attempt(exercise, model, source);
      return {
        behaviour,
        findings: findings.length > 0 ? findings : typeErrorsOf(compiler, exercise, source),
      };
    }

    expect((await attempt(exercise, model, exercise.solution)).findings).toEqual([]);
    for (const variant of alsoRight) {
      expect((await judged(variantOf(exercise, variant))).findings, variant.with).toEqual([]);
    }
    expect((await judged(exercise.start)).findings, "what is wrong with exercise.ts").not.toEqual([]);

    const hints = new Map();
    for (const mistake of mistakes) {
      const { findings, behaviour } = await judged(variantOf(exercise, mistake));
      expect(findings, `what is wrong with ${mistake.with}`).not.toEqual([]);
      expect(JSON.stringify(findings[0]), mistake.with).not.toMatch(/Syntax ?error/i);
      if (!hints.has(behaviour)) hints.set(behaviour, mistake.hint);
      expect(hints.get(behaviour), `the hint for ${mistake.with}; add an example that tells it apart`).toBe(
        mistake.hint,
      );
    }
  });
});

test("each exercise is listed by one chapter", () => {
  const listed = readChapters().flatMap(({ exercises }) => exercises);
  expect(listed.sort()).toEqual(ids.toSorted());
});
