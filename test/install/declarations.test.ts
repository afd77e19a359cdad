import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as preface from "preface";
import { beforeAll, describe, expect, test } from "vitest";
import { emptyProject, entryPoints, installTarball, strictProject } from "../support/consumer.js";
import { tsc } from "../support/project.js";

const project = emptyProject();
beforeAll(() => installTarball(project));

const { Make, Monoids, State, Task, Validation, Writer } = preface;
const built = {
  "preface.State.over<number>()": State.over(),
  "preface.Writer.over(preface.Monoids.sum)": Writer.over(Monoids.sum),
  "preface.Validation.over(preface.Monoids.sum)": Validation.over(Monoids.sum),
  "preface.Make.ResultT.overMonad(preface.Task.Monad)": Make.ResultT.overMonad(Task.Monad),
  "preface.Make.ReaderT.overMonad(preface.Task.MonadError)": Make.ReaderT.overMonad(Task.MonadError),
};

const inside = (path: string, module: object) =>
  Object.entries(module).map(([name, member]) => [`${path}.${name}`, member]);
const modules = [...inside("preface", preface), ...inside("preface.Make", Make), ...Object.entries(built)];
const membersOf = (path: string, module: object) =>
  Object.keys(module).flatMap((name) => (name.startsWith("~") ? [] : [`${path}["${name}"]`]));
const exporting = (members: string[]) =>
  members.map((member, index) => `export const m${index} = ${member};`).join("\n");

const libraries = {
  root: `import * as preface from "preface";
  ${exporting(modules.flatMap(([path, module]) => membersOf(path, module)))}`,
  // Here the library has read no other entry point.
  subpath: `import * as Task from "preface/task";
  ${exporting(membersOf("Task", Task))}`,
};

describe.each(["typescript-5.4", "typescript"])("under %s", (compiler) => {
  test.for(Object.entries(libraries))(
    "a library can export each member of each module, with no annotation: %s",
    { timeout: 240_000 },
    async ([name, source]) => {
      writeFileSync(join(project, `${name}.ts`), source);
      const options = { noEmit: false, declaration: true, emitDeclarationOnly: true, skipLibCheck: true };
      const args = strictProject(project, name, [`${name}.ts`], options);
      // A name that is missing here belongs in packages/stdlib/src/inferred.ts.
      expect(await tsc(args, { compiler, cwd: project })).toMatchObject({ code: 0, output: "" });
      const named = readFileSync(join(project, `${name}.d.ts`), "utf8").match(/(?<=import\(").*?(?=")/g);
      expect([...entryPoints, "preface/inferred"]).toEqual(expect.arrayContaining([...new Set(named)]));
      const written = strictProject(project, name, [`${name}.d.ts`]);
      expect(await tsc(written, { compiler, cwd: project })).toMatchObject({ code: 0, output: "" });
    },
  );
});
