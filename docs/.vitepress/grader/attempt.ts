import * as Laws from "preface/laws";
import type { Checks } from "../../../exercises/checks.js";
import { borrowed, noting } from "./borrowing.js";
import { answerPath, checksPath, type Exercise } from "./exercise.js";
import { frozenExports, frozenMembers } from "./freeze.js";
import { CompileError, loader } from "./modules.js";
import { capture } from "./output.js";
import { explain } from "./thrown.js";
import { type Finding, finding, type Verdict } from "./verdict.js";

// A fixed seed gives the same answer the same verdict every time.
const seed = 1;
const runsOfLaw = 50;
const examplesShown = 2;

/** The exercise's checks, with `source` as the file that they import. */
async function checksOn({ id, files }: Pick<Exercise, "id" | "files">, source: string, console: object) {
  const [answer, used] = [answerPath(id), new Set<string>()];
  // The laws get a copy that sees the exports as they are. They build modules over them, whose working state
  // must stay writable, and their inputs are frozen anyway.
  const [ofExamples, ofLaws] = [checksPath(id), `${checksPath(id)}-for-laws`];
  const { [`${id}/solution.ts`]: _, ...withoutOwnSolution } = files;
  const load = loader({
    files: { ...withoutOwnSolution, [answer]: source, [ofLaws]: files[ofExamples] },
    globals: { console },
    between: (module, name, importer) => {
      if (importer === answer) return noting(used, module, name);
      return name === answer && importer === ofExamples ? frozenExports(module) : module;
    },
  });
  const exports = await load(answer);
  const checksIn = async (path: string): Promise<Checks> => (await load(path)).default as Checks;
  return {
    exports,
    used,
    checks: () => checksIn(ofExamples),
    laws: async () => (await checksIn(ofLaws)).laws?.() ?? [],
  };
}

/** The checks, as the solution passes them. What an answer must give is read from here, so it cannot move the goal. */
export interface Model {
  readonly names: readonly string[];
  readonly checks: Checks;
  readonly laws: readonly Laws.Law[];
}

export async function modelOf(exercise: Pick<Exercise, "id" | "files" | "solution">): Promise<Model> {
  const loaded = await checksOn(exercise, exercise.solution, capture(() => {}).console);
  const checks = await loaded.checks();
  return { names: Object.keys(loaded.exports), checks, laws: await loaded.laws() };
}

interface Test {
  readonly title: string;
  readonly heading: Finding["rows"][number];
  readonly inputs: Laws.Law["inputs"];
  readonly sides: Laws.Law["sides"];
  readonly labels: readonly [left: string, right: string];
}

/** Examples and trials are run as laws too, so that all three are compared, shrunk and printed alike. */
async function failureOf(
  { title, heading, inputs, sides, labels }: Test,
  source: string,
): Promise<Finding[]> {
  const law = Laws.law<Record<string, unknown>>(title, heading[1], inputs, async (values) => {
    try {
      return await Promise.all(await sides(frozenMembers(values)));
    } catch (thrown) {
      throw new Error(explain(thrown, source));
    }
  });
  const numRuns = Object.keys(inputs).length > 0 ? runsOfLaw : 1;
  // The checker refuses sides that it cannot compare. Its advice, to pass `observe`, is not for the learner.
  const report = await Laws.check([law], { seed, numRuns }).catch(() => undefined);
  if (!report) {
    return [
      { title, rows: [heading, ["problem", "The result holds a function, where plain data should be."]] },
    ];
  }
  const found = report.results[0].counterexample;
  if (!found) return [];
  const given = Object.entries(found.inputs).map(
    ([name, text], index) => [index === 0 ? "with" : "and", `${name} = ${text}`] as const,
  );
  const outcome: Finding["rows"] =
    found.error === undefined
      ? [
          [labels[0], found.left ?? ""],
          [labels[1], found.right ?? ""],
        ]
      : [["problem", found.error.replace(/^Error: /, "")]];
  return [{ title, rows: [heading, ...given, ...outcome] }];
}

const labels = ["yours", "expected"] as const;

/** Laws leave room for answers that do the wrong job, so an answer must also give what the solution gives. */
function comparisons(checks: Checks, laws: readonly Laws.Law[], model: Model): Test[] {
  const title = "The result is wrong for some inputs";
  const trials = (model.checks.trials ?? []).map(({ call, inputs, run }, index): Test => {
    const sides: Test["sides"] = async (values) => [
      await checks.trials?.[index].run(values),
      await run(values),
    ];
    return { title, heading: ["call", call], inputs, sides, labels };
  });
  const leftSides = model.laws.map(({ equation, inputs, sides: expected }, index): Test => {
    const sides: Test["sides"] = async (values) => [
      await (await laws[index].sides(values))[0],
      await (await expected(values))[0],
    ];
    return { title, heading: ["call", equation.split(" = ")[0]], inputs, sides, labels };
  });
  // A derived member follows from the core, which the equations already call.
  const ofCore = leftSides.filter(
    (_, index) => !model.laws[index].name.endsWith("agrees with its definition"),
  );
  return [...trials, ...(model.checks.manyAnswers ? [] : ofCore)];
}

/** One fault breaks many laws, so checking ends at the first. */
async function firstFailure(tests: readonly Test[], source: string): Promise<Finding[]> {
  for (const test of tests) {
    const failure = await failureOf(test, source);
    if (failure.length > 0) return failure;
  }
  return [];
}

/** How an answer did. Two answers with the same `behaviour` failed in the same way. */
export interface Attempt extends Verdict {
  readonly behaviour: string;
}

const halted = (title: string, text: string): Attempt => ({
  findings: [finding(title, text)],
  behaviour: text,
});

/** Runs an answer, and holds it to the examples and the laws. It does not reject, but it may never end. */
export async function attempt(
  exercise: Exercise,
  model: Model,
  source: string,
  print: (line: string) => void = () => {},
): Promise<Attempt> {
  const output = capture(print);
  try {
    const loaded = await checksOn(exercise, source, output.console);
    const missing = model.names.filter((name) => !(name in loaded.exports));
    if (missing.length > 0) return halted("An export is missing", `The checks need ${missing.join(", ")}.`);
    const checks = await loaded.checks();

    const wrong: Finding[] = [];
    for (const [index, { expected }] of model.checks.examples.entries()) {
      const heading = ["example", exercise.examples[index].code] as const;
      const sides: Test["sides"] = () => [checks.examples[index].run(), expected];
      wrong.push(
        ...(await failureOf({ title: "An example fails", heading, inputs: {}, sides, labels }, source)),
      );
    }

    // The laws call the answer thousands of times.
    output.mute();
    const laws = await loaded.laws();
    const broken = await firstFailure(
      laws.map(({ name, equation, inputs, sides }) => ({
        title: `A law is broken. ${name}`,
        heading: ["law", equation],
        inputs,
        sides,
        labels: ["left", "right"],
      })),
      source,
    );
    const failed = [...wrong, ...broken];
    const differs = failed.length > 0 ? [] : await firstFailure(comparisons(checks, laws, model), source);

    const taken = borrowed(loaded.used, model.checks, exercise.solution);
    if (taken.length > 0) {
      return halted("This one is yours to write", `Do it without the library's ${taken.join(" and ")}.`);
    }
    const behaviour = JSON.stringify([...failed, ...differs]);
    if (exercise.kind === "predict") {
      const hidden = wrong.map(({ rows }) => ({
        title: "That is not what it gives",
        rows: [["", `${rows[0][1]} = ${rows[1][1]}`] as const],
      }));
      return { findings: hidden, behaviour };
    }
    const total = exercise.examples.length;
    const ofLaws = laws.length > 0 && broken.length === 0 ? ` All ${laws.length} laws hold.` : "";
    return {
      findings: [...wrong.slice(0, examplesShown), ...broken, ...differs],
      summary: `${total - wrong.length} of ${total} examples pass.${ofLaws}`,
      behaviour,
    };
  } catch (thrown) {
    if (thrown instanceof CompileError) return halted("Syntax error", thrown.message);
    return halted("Your code threw", explain(thrown, source));
  }
}
