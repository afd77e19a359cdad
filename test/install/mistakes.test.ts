// What a beginner sees: the compiler's message and the run-time's for each likely mistake, and the types in hovers.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5";
import { beforeAll, expect, test } from "vitest";
import { emptyProject, installTarball, runScript } from "../support/consumer.js";

const prelude = `
  import { type HKT, List, Make, Option, pipe, Result, State, Task, Validate } from "preface";
  type Box<A> = { readonly content: A };
  interface BoxF extends HKT { readonly type: Box<this["A"]> }
  const Box = Make.Monad.viaPureAndBind<BoxF>({ pure: (content) => ({ content }), bind: (m, f) => f(m.content) });
  const half = (n: number): Result<number, "odd"> => (n % 2 === 0 ? Result.ok(n / 2) : Result.error("odd"));`;

// The code, what the compiler says, and what it throws if it is run all the same.
const mistakes = [
  [
    "Make.Monad.viaPureAndBind<BoxF>({ pure: Box.pure, map: Box.map, join: Box.join })",
    "Property 'bind' is missing",
    'lacks "bind". What it has is enough for Make.Monad.viaPureMapAndJoin',
  ],
  [
    "Make.Monad.viaPureAndBind({ pure: (content) => ({ content }), bind: (m, f) => f(m.content) })",
    "name an HKT that has a `type`",
  ],
  [
    "Result.map((n: number) => n + 1, half(2))",
    "'(n: number) => number' is not assignable to parameter of type 'Result<",
    "Result.map: expected a Result, then a function; got function, object",
  ],
  [
    "Box.map((n: number) => n + 1, Box.pure(1))",
    "is not assignable to parameter of type 'Box<",
    "Monad.map(fa, f): f must be a function",
  ],
  [
    'Result.map(half(4), half) satisfies Result<number, "odd">',
    "'Ok<number>' is not assignable to type 'number'",
  ],
  [
    "Result.map(Result.bind(half(4), (n) => n + 1), String)",
    "'number' is not assignable to type 'Result<",
    "expected a Result, then a function; got number",
  ],
  [
    "Result.gen(function* ($) { return yield $(half(2)); })",
    `'"write yield* $(step)"' is missing`,
    "without the star",
  ],
  [
    "Result.gen(function* ($) { return yield* half(2); })",
    "must have a '[Symbol.iterator]()' method",
    "const a = yield* $(step)",
  ],
  [
    "Task.run(Task.gen(async function* ($) { return yield* $(Task.pure(2)); }))",
    "AsyncGenerator<",
    "must be a generator function, and not an async one",
  ],
  [
    "Result.gen(function* ($) { return yield* $(Option.some(1)); })",
    "'Option<number>' is not assignable to parameter of type 'Result<",
    'must be a Result, but got a value tagged "Some"',
  ],
  ["(await Task.pure(1)).value", "Property 'value' does not exist on type 'Task<"],
  ["State.over().modify((n) => n + 1)", "'n' is of type 'unknown'"],
  [
    "List.traverse([1], half)",
    "Expected 1 arguments, but got 2",
    "must be an Applicative, such as Option.Applicative, but got an array",
  ],
  ["List.traverse(Result)", "is missing the following properties from type 'Applicative<HKT>'"],
  [
    "Option.getOrElse(Option.some(1), 0)",
    "'number' is not assignable to parameter of type '() => unknown'",
    "got Some, number",
  ],
];

const hovers = [
  ['Result.fromPredicate(Number("1"), Number.isInteger, () => "parse")', 'Result<number, "parse">'],
  ["pipe(half(1), Result.bind(half), Result.map(String))", 'Result<string, "odd">'],
  ["Result.gen(function* ($) { return yield* $(half(1)); })", 'Result<number, "odd">'],
  ["Result.Monad.map(half(1), String)", 'Result<string, "odd">'],
  ["List.traverse(Result.Applicative)([1], half)", 'Result<List<number>, "odd">'],
  ["Validate.all([Validate.fromResult(half(1))])", 'Validate<[number], "odd">'],
  ["Task.gen(function* ($) { return yield* $(Task.fromResult(half(1))); })", 'Task<number, "odd">'],
  ["Box.gen(function* ($) { return String(yield* $(Box.pure(1))); })", "Box<string>"],
];

const project = emptyProject();
const lines = [
  `${prelude.replaceAll("\n", "")} export const attempts = [`,
  ...mistakes.map(([code]) => `async () => ${code},`),
  "];",
  ...hovers.map(([code], index) => `export const hover${index} = ${code};`),
];
const seen = {};

beforeAll(async () => {
  await installTarball(project);
  const path = join(project, "main.ts");
  writeFileSync(path, lines.join("\n"));
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
  };
  const program = ts.createProgram([path], options);
  const [file, checker] = [program.getSourceFile(path), program.getTypeChecker()];
  seen.compiler = program.getSemanticDiagnostics(file).map(({ start, messageText }) => ({
    index: file.getLineAndCharacterOfPosition(start).line - 1,
    text: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
  seen.hovers = checker
    .getExportsOfModule(checker.getSymbolAtLocation(file))
    .slice(1)
    .map((symbol) => checker.typeToString(checker.getTypeOfSymbol(symbol)));
  program.emit(file);
  const script = `import { attempts } from "./main.js";
    console.log(JSON.stringify(await Promise.all(attempts.map((attempt) => attempt().then(() => "", String)))));`;
  seen.thrown = JSON.parse(await runScript(project, "run.js", script));
});

for (const [index, [code, compilerSays, throws]] of mistakes.entries()) {
  test(`the messages point at the cause of ${code}`, () => {
    expect(
      seen.compiler
        .filter((message) => message.index === index)
        .map(({ text }) => text)
        .join("\n"),
    ).toContain(compilerSays);
    if (throws) expect(seen.thrown[index]).toContain(throws);
  });
}

test("hovers show the type's own name", () => {
  expect(seen.hovers).toEqual(hovers.map(([, type]) => type));
});
