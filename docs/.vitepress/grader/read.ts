import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { root } from "../site/paths.js";
import { modelOf } from "./attempt.js";
import { answerPath, checksPath, type Exercise, type Files, importedPath } from "./exercise.js";

export const exercisesFolder: string = join(root, "exercises");

export function exerciseIds(folder = exercisesFolder): string[] {
  return readdirSync(folder).filter((id) => existsSync(join(folder, checksPath(id))));
}

function withImports(folder: string, first: readonly string[]): Files {
  const [paths, files] = [new Set(first), {} as Record<string, string>];
  for (const path of paths) {
    files[path] = readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n");
    for (const { fileName } of ts.preProcessFile(files[path]).importedFiles) {
      const other = importedPath(fileName, path);
      if (fileName.startsWith(".") && existsSync(join(folder, other))) paths.add(other);
    }
  }
  return files;
}

/** The lines of a piece of code, without the indent that they had in their file. */
function textOf(node: ts.Node): string {
  const file = node.getSourceFile();
  const line = file.text.split("\n")[file.getLineAndCharacterOfPosition(node.getStart()).line];
  return node.getText().replaceAll(`\n${/^ */.exec(line)?.[0]}`, "\n");
}

function examplesIn(node: ts.Node): Exercise["examples"] {
  if (!ts.isCallExpression(node) || node.expression.getText() !== "example") {
    return node.getChildren().flatMap(examplesIn);
  }
  const [run, expected] = node.arguments;
  return [{ code: textOf(ts.isArrowFunction(run) ? run.body : run), expected: textOf(expected) }];
}

export async function readExercise(id: string, folder = exercisesFolder): Promise<Exercise> {
  const files = withImports(folder, [answerPath(id), `${id}/solution.ts`, checksPath(id)]);
  const solution = files[`${id}/solution.ts`];
  // A learner may have deleted the comment.
  const [header = "", title = id, task = ""] =
    /^\/\*\*\n \* # (.*)\n([\s\S]*?) \*\/\n+/.exec(files[answerPath(id)]) ?? [];
  const { checks } = await modelOf({ id, files, solution }).catch((cause) => {
    throw new Error(`${id}: the solution or the checks do not run: ${cause}`, { cause });
  });
  const examples = examplesIn(ts.createSourceFile(id, files[checksPath(id)], ts.ScriptTarget.Latest, true));
  if (examples.length !== checks.examples.length) {
    throw new Error(`${checksPath(id)}: write each example as a call of its own, in the list of examples`);
  }
  const { kind, hint, explanation = "" } = checks;
  const start = files[answerPath(id)].slice(header.length);
  return {
    id,
    title,
    task: task.replace(/^ \* ?/gm, "").trim(),
    kind,
    hint,
    explanation,
    start,
    solution,
    examples,
    imports: Object.keys(withImports(folder, [`${id}/solution.ts`])).slice(1),
    files,
  };
}
