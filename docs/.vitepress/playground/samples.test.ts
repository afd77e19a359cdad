import { expect, test } from "vitest";
import { filesWithSamples } from "../../../test/samples/extract.js";
import { createCompiler, problemsIn } from "../grader/compiler.js";
import { declarations } from "../grader/declarations.js";
import { runProgram } from "./program.js";

test("each sample of the course compiles and runs as the editor has it", async () => {
  const samples = filesWithSamples()
    .filter(({ file }) => /^docs.(course|index)/.test(file))
    .flatMap(({ file, samples }) => samples.map(({ line, code }) => [`${file}-${line}.ts`, code]));
  const compiler = createCompiler(declarations());
  compiler.write(Object.fromEntries(samples));
  expect(samples.length).toBeGreaterThan(50);
  for (const [path, source] of samples) {
    expect(problemsIn(compiler, path), path).toEqual([]);
    expect(await runProgram({ before: "", source }, () => {}), path).toEqual({ findings: [] });
  }
}, 120_000);
