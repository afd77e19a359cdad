import ts from "typescript";
import { type Compiler, type Problem, problemsIn } from "../grader/compiler.js";
import type { Exercise, Files } from "../grader/exercise.js";
import { typeErrorsOf } from "../grader/types.js";
import { type Described, described } from "../site/type-text.js";

/** What an editor holds. Each question brings its own text, so that many editors can share one service. */
export interface Document {
  readonly path: string;
  /** The files that it may import. */
  readonly files: Files;
  /** Code that stands before the text, in the same file. Positions do not count it. */
  readonly before: string;
  readonly text: string;
}

export function languageService(compiler: Compiler) {
  const { service } = compiler;

  function opened({ path, files, before, text }: Document): [file: string, offset: number] {
    compiler.write({ ...files, [path]: before + text });
    return [`/${path}`, before.length];
  }

  return {
    problems(document: Document): Problem[] {
      const [, offset] = opened(document);
      const within = (position: number): number => Math.min(position - offset, document.text.length);
      return problemsIn(compiler, document.path)
        .filter(({ from }) => from >= offset)
        .map(({ from, to, message }) => ({ from: within(from), to: within(to), message }));
    },

    hover(document: Document, position: number) {
      const [file, offset] = opened(document);
      const info = service.getQuickInfoAtPosition(file, offset + position);
      if (!info) return undefined;
      const from = info.textSpan.start - offset;
      return { from, to: from + info.textSpan.length, ...described(info) };
    },

    completions(document: Document, position: number) {
      const [file, offset] = opened(document);
      const entries = service.getCompletionsAtPosition(file, offset + position, {})?.entries ?? [];
      return entries
        .filter(({ kind, name }) => kind !== ts.ScriptElementKind.warning && !name.startsWith("~"))
        .map(({ name, kind, sortText }) => ({
          name,
          kind: String(kind),
          rank: Number.parseInt(sortText, 10) || 20,
        }));
    },

    completionDetails(document: Document, position: number, name: string): Described | undefined {
      const [file, offset] = opened(document);
      const details = service.getCompletionEntryDetails(
        file,
        offset + position,
        name,
        {},
        undefined,
        {},
        undefined,
      );
      return details && described(details);
    },

    typeErrors: (exercise: Exercise, source: string) => typeErrorsOf(compiler, exercise, source),
  };
}

export type LanguageService = ReturnType<typeof languageService>;
