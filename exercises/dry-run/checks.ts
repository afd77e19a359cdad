import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { dryRun } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "Each function gets the instruction, with its fields. What it returns is the answer that the program sees.",
  examples: [
    example(
      () => dryRun(new Map([["menu", "tea"]]), "menu"),
      ["menu.bak: tea"],
    ),
    example(() => dryRun(new Map(), "menu"), []),
  ],
  trials: [
    trial(
      'dryRun(new Map([["a", text]]), name)',
      { text: fc.string(), name: fc.constantFrom("a", "b") },
      ({ text, name }) => dryRun(new Map([["a", text]]), name),
    ),
  ],
  mistakes: [
    {
      replace: 'files.get(path) ?? ""',
      with: "files.get(path)",
      hint: 'A `Read` must be answered with a string. For a missing file, give `""`.',
    },
    {
      replace: 'files.get(path) ?? ""',
      with: "path",
      hint: "Answer with what is in the file, not with its name.",
    },
    {
      replace: "written.push(",
      with: "files.set(path, text); written.push(",
      hint: "A dry run must leave the files as they are.",
    },
  ],
});
