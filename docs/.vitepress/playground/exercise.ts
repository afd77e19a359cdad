/** An exercise. It is all text, so the page can show it and hand it to a worker without loading the library. */
export interface Exercise {
  /** Other pages link to `playground#<id>`. */
  readonly id: string;
  readonly title: string;
  /** In `task` and `hint`, backticks mark code. */
  readonly task: string;
  readonly hint: string;
  /** The program, with `___` where the answer goes. */
  readonly program: string;
  readonly wrongAnswer: string;
  readonly rightAnswer: string;
  /** Expressions and their values. They see the program's exports, and those of "preface". */
  readonly examples: readonly (readonly [code: string, expected: string])[];
  /** An expression for the list of laws. It also sees `Laws` and `fc`. */
  readonly laws: string;
}

export const withAnswer = ({ program }: Exercise, answer: string): string =>
  program.split("___").join(answer);
export const startOf = (exercise: Exercise): string => withAnswer(exercise, exercise.wrongAnswer);
export const solutionOf = (exercise: Exercise): string => withAnswer(exercise, exercise.rightAnswer);

/** The names that an answer has to export. */
export const exportsOf = ({ program }: Exercise): string[] =>
  Array.from(program.matchAll(/^export const (\w+)/gm), ([, name]) => name);
