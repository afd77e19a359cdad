// `command.ts` lists the exercises that are left, and explains the first. `command.ts <id>` grades one.
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { readChapters, titleOf } from "../site/chapters.js";
import { root } from "../site/paths.js";
import { createCompiler } from "./compiler.js";
import { declarations } from "./declarations.js";
import { answerPath, type Exercise } from "./exercise.js";
import { startGrading } from "./grading.js";
import { exerciseIds, exercisesFolder, readExercise } from "./read.js";
import { typeErrorsOf } from "./types.js";
import type { Finding } from "./verdict.js";

const usage = "Usage: exercises [name] [--folder <a copy of exercises/>]";

function readArguments(): { folder: string; chosen: string | undefined } {
  try {
    const { values, positionals } = parseArgs({
      options: { folder: { type: "string" } },
      allowPositionals: true,
    });
    const folder = values.folder ?? exercisesFolder;
    const ids = exerciseIds(folder);
    // A shell completes a name to its path.
    const [chosen, ...more] = positionals.map(
      (name) => name.split(/[\\/]/).findLast((part) => ids.includes(part)) ?? name,
    );
    if (more.length > 0) throw new Error("Name one exercise, or none.");
    if (chosen === undefined || ids.includes(chosen)) return { folder, chosen };
    throw new Error(`There is no exercise "${chosen}". With no name, the command lists them.`);
  } catch (error) {
    console.error(`${(error as Error).message}\n${usage}`);
    process.exit(2);
  }
}

const { folder, chosen } = readArguments();
const compiler = createCompiler(declarations());
const grading = startGrading();

/** The whole file is the answer, so that line numbers are those of the learner's editor. */
const answerOf = ({ id, files }: Exercise): string => files[answerPath(id)];

function written({ title, rows }: Finding): string {
  const lines = rows.map(
    ([label, text]) => `  ${label.padEnd(label ? 9 : 0)}${text.replaceAll("\n", `\n${" ".repeat(11)}`)}`,
  );
  return [title, ...lines].join("\n");
}

/** Prints all that there is to say of one exercise. */
async function explain(exercise: Exercise): Promise<void> {
  const { id, title, task, explanation } = exercise;
  const source = answerOf(exercise);
  console.log(`${title}\n${relative(root, join(folder, answerPath(id)))}\n\n${task}\n`);
  const typeErrors = typeErrorsOf(compiler, exercise, source);
  const { findings, summary, hint } = await grading.grade({ exercise, source, typeErrors }, console.log);
  const isSolved = findings.length === 0;
  const parts = [
    `${isSolved ? "Solved." : "Not yet."} ${summary ?? ""}`.trim(),
    ...findings.map(written),
    isSolved ? explanation : `Hint: ${hint ?? exercise.hint}`,
  ];
  console.log(parts.filter(Boolean).join("\n\n"));
}

/** The compiler is the slow part, so it is asked only about an answer that runs correctly. */
async function isSolved(exercise: Exercise): Promise<boolean> {
  const source = answerOf(exercise);
  const { findings } = await grading.grade({ exercise, source, typeErrors: [], withoutHint: true }, () => {});
  return findings.length === 0 && typeErrorsOf(compiler, exercise, source).length === 0;
}

async function listAll(): Promise<void> {
  const all = await Promise.all(exerciseIds(folder).map((id) => readExercise(id, folder)));
  // Given every file at once, the compiler reads the library's types once.
  for (const { files } of all) compiler.write(files);
  const left: Exercise[] = [];
  for (const { page, exercises } of readChapters()) {
    const present = exercises.flatMap((id) => all.filter((each) => each.id === id));
    if (present.length > 0) console.log(titleOf(page).replaceAll("`", ""));
    for (const exercise of present) {
      if (!(await isSolved(exercise))) left.push(exercise);
      console.log(`  [${left.includes(exercise) ? " " : "x"}] ${exercise.id.padEnd(22)} ${exercise.title}`);
    }
  }
  console.log(`\n${all.length - left.length} of ${all.length} solved.${left.length > 0 ? " Next:\n" : ""}`);
  if (left.length > 0) await explain(left[0]);
}

try {
  if (chosen === undefined) await listAll();
  else await explain(await readExercise(chosen, folder));
} finally {
  grading.stop();
}
