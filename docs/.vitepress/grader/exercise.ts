import type { Checks } from "../../../exercises/checks.js";

/** Files by their path from exercises/, such as `list-bind/checks.ts`. */
export type Files = Readonly<Record<string, string>>;

/** An exercise. It is all text, so a page can show it and hand it to a worker without loading the library. */
export interface Exercise extends Pick<Checks, "kind" | "hint" | "explanation"> {
  /** The name of its folder. */
  readonly id: string;
  readonly title: string;
  /** Markdown. */
  readonly task: string;
  /** exercise.ts, without the comment that holds the title and the task. */
  readonly start: string;
  readonly solution: string;
  /** Each example, as it is written in checks.ts. */
  readonly examples: readonly { readonly code: string; readonly expected: string }[];
  /** The files that the solution imports, itself or through others. */
  readonly imports: readonly string[];
  /** Its three files, and all that they import. */
  readonly files: Files;
}

export const kinds: Readonly<Record<Exercise["kind"], string>> = {
  write: "Write an instance",
  bug: "Find the bug",
  use: "Solve a task",
  predict: "Predict the result",
};

export const answerPath = (id: string): string => `${id}/exercise.ts`;
export const checksPath = (id: string): string => `${id}/checks.ts`;

/** The file that a relative import in the file `from` names. */
export function importedPath(specifier: string, from: string): string {
  return new URL(specifier, `file:///${from}`).pathname.slice(1).replace(/\.js$/, ".ts");
}
