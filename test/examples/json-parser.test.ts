import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { Result } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";
import { deepest, parseJson } from "../../examples/json-parser/json.js";
import { match, mistake, Parser } from "../../examples/json-parser/parser.js";
import { outputOf } from "../support/examples.js";
import { broken } from "../support/laws.js";
import { root } from "../support/project.js";

function agrees(text) {
  const ours = parseJson(text);
  const theirs = Result.tryCatch(() => JSON.parse(text));
  expect(ours._tag).toBe(theirs._tag);
  expect(ours.value).toStrictEqual(theirs.value);
}

test("the program prints a value and two mistakes", async () => {
  expect((await outputOf("json-parser")).split("\n")).toEqual([
    '{"tea":[1,25,null],"hot":true}',
    'line 2, column 16: expected "," or "]"',
    "line 1, column 102: expected at most 100 levels of nesting",
  ]);
});

test("it agrees with JSON.parse on generated documents, whole and damaged", () => {
  const texts = fc
    .tuple(fc.jsonValue({ stringUnit: "binary" }), fc.constantFrom("", "\t", " \r\n"))
    .map(([value, gap]) => JSON.stringify(value, null, gap));
  fc.assert(
    fc.property(texts, fc.nat(), fc.constantFrom("", ...'",:[]{}\\-.e0 \n'), (text, place, stray) => {
      const at = place % text.length;
      agrees(text);
      agrees(text.slice(0, at) + stray + text.slice(at + 1));
    }),
    { numRuns: 500 },
  );
});

test.each([
  '{"__proto__":1,"a":1,"a":2}',
  "-0",
  "1E400",
  '"\\ud800\\/\\u00E9"',
  "01",
  "1.",
  "\ufeff1",
  '"\t"',
  "nul",
  " ",
])("it agrees on %j", agrees);

test("it agrees on the JSON files of this repository", () => {
  const folders = [
    "",
    "test",
    "test/stored",
    "test/types",
    "bench",
    "docs",
    "examples",
    ...readdirSync(join(root, "packages")).map((name) => `packages/${name}`),
  ];
  const files = folders
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => join(root, folder, name)))
    .filter((file) => file.endsWith(".json"));
  expect(files.length).toBeGreaterThan(12);
  for (const file of files) agrees(readFileSync(file, "utf8"));
});

test("it takes 10 MB", () => {
  const row = JSON.stringify({
    id: 123456,
    name: `${"a long name ".repeat(12)}\n`,
    tags: [true, null, -1.5],
  });
  const text = `[${Array(Math.ceil(10e6 / row.length)).fill(row)}]`;
  expect(JSON.stringify(parseJson(text).value) === text).toBe(true);
});

test.each([
  ["[1,]", 1, 4, "a value"],
  ['{"a" 1}', 1, 6, '":"'],
  ['{\r\n"a":1,\r\n}', 3, 1, "a key in quotes"],
  ['{"a":1', 1, 7, '"," or "}"'],
  ['"a\\x"', 1, 4, "an escape such as \\n"],
  ['"abc', 1, 5, 'a closing "'],
  ["1 2", 1, 3, "the end of the text"],
  ["", 1, 1, "a value"],
])("it says where %j goes wrong", (text, line, column, expected) => {
  expect(parseJson(text)).toEqual(Result.error({ line, column, expected }));
});

test("nesting has a stated limit, which holds even at the end of long lists", () => {
  const nested = (depth) => `${`{${'"a":0,'.repeat(1015)}"b":`.repeat(depth)}0${"}".repeat(depth)}`;
  expect(parseJson(nested(deepest))._tag).toBe("Ok");
  expect(parseJson(nested(deepest + 1)).error.expected).toBe("at most 100 levels of nesting");
  expect(parseJson("[".repeat(100_000))._tag).toBe("Error");
});

test("its monad is lawful", async () => {
  const steps = fc.constantFrom(match(/a/), match(/b*/), Parser.neutral, mistake("c"));
  const options = {
    arbitrary: (value) => fc.tuple(steps, value).map(([p, a]) => Parser.replace(p, a)),
    observe: (p) => ["", "ab", "ba"].map((text) => p(text, 0, 0)),
  };
  const laws = ["monadPlus", "monadError", "monadState", "monadReader"].flatMap((suite) =>
    Laws[suite](Parser, options),
  );
  expect(await broken(laws, { numRuns: 10 })).toEqual([]);
});
