import * as Laws from "preface/laws";
import { compile, evaluate, type Scope } from "./evaluate.js";
import { type Exercise, exportsOf } from "./exercise.js";
import { capture, show } from "./output.js";
import { type ExampleResult, halted, type Verdict } from "./verdict.js";

// A fixed seed gives the same answer the same verdict every time.
const settings = { seed: 1, numRuns: 50 };

async function check(law: Laws.Law, numRuns: number): Promise<Laws.LawResult> {
  try {
    return (await Laws.check([law], { ...settings, numRuns })).results[0];
  } catch {
    // The checker refuses sides that it cannot compare. Its advice, to pass `observe`, is not for the learner.
    const error = "The result holds a function, or something else that is not plain data.";
    const { name, equation } = law;
    return { name, equation, ok: false, counterexample: { inputs: {}, error, seed: settings.seed } };
  }
}

/** An example is a law with no inputs, so it is compared and printed as laws are. */
async function tryExample(
  [code, expected]: Exercise["examples"][number],
  scope: Scope,
): Promise<ExampleResult> {
  try {
    const sides = [evaluate(code, scope), evaluate(expected, scope)] as const;
    const { counterexample } = await check(
      Laws.law(code, expected, {}, () => sides),
      1,
    );
    if (!counterexample) return { code };
    const { left = "", right = "", error } = counterexample;
    return { code, mismatch: error === undefined ? { actual: left, expected: right } : { error } };
  } catch (thrown) {
    return { code, mismatch: { error: show(thrown) } };
  }
}

async function firstBroken(laws: readonly Laws.Law[]): Promise<{ brokenLaw?: Laws.LawResult }> {
  for (const law of laws) {
    const result = await check(law, settings.numRuns);
    if (!result.ok) return { brokenLaw: result };
  }
  return {};
}

/** Runs an answer, and holds it to the exercise's examples and laws. It does not reject, but it may never end. */
export async function grade(
  exercise: Exercise,
  source: string,
  print: (line: string) => void,
): Promise<Verdict> {
  const output = capture(print);
  let trouble = "Syntax error";
  try {
    const program = compile(source);
    trouble = "Your code threw";
    const exported = await program(output.console);

    const names = exportsOf(exercise);
    const missing = names.filter((name) => exported[name] === undefined);
    if (missing.length > 0) return halted("An export is missing", `The checks need ${missing.join(", ")}.`);
    const scope = Object.fromEntries(names.map((name) => [name, exported[name]]));

    const examples: ExampleResult[] = [];
    for (const example of exercise.examples) examples.push(await tryExample(example, scope));

    // The laws call the answer thousands of times.
    output.mute();
    trouble = "The laws could not be set up";
    const laws = evaluate<Laws.Law[]>(exercise.laws, scope);
    const broken = await firstBroken(laws);
    const solved = !broken.brokenLaw && examples.every(({ mismatch }) => !mismatch);
    return { kind: solved ? "solved" : "wrong", examples, lawCount: laws.length, ...broken };
  } catch (thrown) {
    return halted(trouble, show(thrown).replace(/^SyntaxError: (.*) \((\d+):\d+\)$/, "Line $2: $1"));
  }
}
