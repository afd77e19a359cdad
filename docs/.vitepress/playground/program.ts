import { loader, withoutTypes } from "../grader/modules.js";
import { asCode, capture, show } from "../grader/output.js";
import { finding, type Verdict } from "../grader/verdict.js";
import { withResultsShown } from "./results.js";

/** A sample, or the scratchpad's text. */
export interface Program {
  /** The samples that this one continues. They run first, in silence. */
  readonly before: string;
  readonly source: string;
}

export const threw = (thrown: unknown): Verdict => ({ findings: [finding("The code threw", show(thrown))] });

/** Runs a program, and prints what it logs and the value before each `// =>`. It may never end. */
export async function runProgram(
  { before, source }: Program,
  print: (line: string) => void,
): Promise<Verdict> {
  let code: string;
  try {
    // By itself first, so that an error counts lines as the editor does.
    withoutTypes(source);
    code = withResultsShown(`${before}\n;__begin();\n${source}`);
  } catch (error) {
    return { findings: [finding("Syntax error", (error as Error).message)] };
  }

  let hasBegun = false;
  const { console } = capture((line) => hasBegun && print(line));
  const globals = {
    console,
    __begin: () => {
      hasBegun = true;
    },
    __gives: (text: string, value: unknown) => {
      console.log(`${text}\n// => ${asCode(value)}`);
      return value;
    },
    __throws: (text: string, run: () => Promise<unknown>) =>
      run().then(
        (value) => globals.__gives(text, value),
        (thrown) => console.log(`${text}\n// throws ${show(thrown)}`),
      ),
  };
  return loader({ files: { "program.ts": code }, globals })("program.ts").then(
    () => ({ findings: [] }),
    threw,
  );
}
