import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import * as preface from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { filesUnder } from "../../docs/.vitepress/site/paths.js";
import { parts } from "../../packages/make/src/mechanism/definition.js";
import { root } from "../support/project.js";
import { definitions } from "./definitions.js";
import { codeIn, rowsIn } from "./tables.js";

const abstractions = [...definitions.values()];
const holding = (names) => Object.fromEntries(names.map((name) => [name, true]));

/** What the first word of a dotted name can be. `M` stands for a module of any abstraction. */
const ours = {
  ...preface,
  Laws,
  Specs: holding(abstractions.map(({ name }) => name)),
  M: holding(
    abstractions.flatMap((definition) => parts.flatMap((part) => Object.keys(definition[part] ?? {}))),
  ),
};

/** A name that stands alone may be an option, a tag, or a member of what a call gives: any word of the code will do. */
const bareNames = new Set(
  filesUnder(join(root, "packages"))
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => readFileSync(join(root, "packages", file), "utf8").replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, ""))
    .flatMap((code) => code.match(/[\w$]+/g) ?? []),
);

const leadsSomewhere = (from, path) =>
  path.reduce((at, name) => (name in Object(at) ? (at[name] ?? true) : undefined), from) !== undefined;
const dottedIn = (code) => code.match(/(?<![\w.$"])[A-Za-z]\w*(\.[A-Za-z_]\w*)+/g) ?? [];

/** The names in a piece of code that look like ours and are not. A lower-case word before a dot is a variable. */
function unknownIn(code) {
  const dotted = dottedIn(code).filter((name) => {
    const path = name.split(".");
    return /^[A-Z]/.test(name) && !leadsSomewhere(path[0] in ours ? ours : globalThis, path);
  });
  const bare = /^([\w$]+)($|[(<])/.exec(code)?.[1];
  return bare && !bareNames.has(bare) && !isJavaScript(bare) ? [bare, ...dotted] : dotted;
}

function isJavaScript(word) {
  return [globalThis, "", [], new Date()].some((builtIn) => word in Object(builtIn));
}

describe.each(readdirSync(join(root, "docs/porting")))("%s", (page) => {
  const cells = rowsIn(`porting/${page}`).flatMap((row) => Object.entries(row));
  const isOurs = ([heading]) => /^(here|preface)\b/i.test(heading);
  const [here, there] = [cells.filter(isOurs), cells.filter((cell) => !isOurs(cell))].map((column) =>
    column.flatMap(([, text]) => codeIn(text)),
  );

  test("has a column headed Here or preface", () => {
    expect(here).not.toEqual([]);
  });

  test("every name of ours in it exists", () => {
    // A note in our column may repeat a word of theirs, to say what became of it.
    const isTheirs = (name) => !name.includes(".") && there.includes(name);
    expect(here.flatMap(unknownIn).filter((name) => !isTheirs(name))).toEqual([]);
  });
});

test("a wrong name is noticed, wherever it stands", () => {
  const wrong = ["Option.chain(o, f)", "pipe(x, Make.Monad.viaBind)", "M.fmap", "Maybe.map", "evalState"];
  expect(wrong.flatMap(unknownIn)).toEqual([
    "Option.chain",
    "Make.Monad.viaBind",
    "M.fmap",
    "Maybe.map",
    "evalState",
  ]);
});

describe("the other side's names exist too", () => {
  const require = createRequire(import.meta.url);
  const missingFrom = (library, page) =>
    rowsIn(`porting/${page}.md`)
      .flatMap((row) => codeIn(row[page]))
      .map((code) => code.replace(/^(new|await) |\(.*/g, ""))
      .filter((name) => !leadsSomewhere(library, name.split(".")));

  test("fp-ts", () => {
    expect(missingFrom(require("fp-ts"), "fp-ts")).toEqual([]);
  });

  test("neverthrow", () => {
    const neverthrow = require("neverthrow");
    expect(
      missingFrom({ ...neverthrow, r: neverthrow.ok(1), ra: neverthrow.okAsync(1) }, "neverthrow"),
    ).toEqual([]);
  });
});
