import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import {
  copyInto,
  emptyProject,
  entryPoints,
  installTarball,
  lend,
  strictProject,
} from "../support/consumer.js";
import { tsc } from "../support/project.js";

const project = emptyProject();

beforeAll(async () => {
  await installTarball(project);
  lend(project, "fast-check", "expect-type", "ts-pattern", "fp-ts", "@standard-schema/spec", "@types/node");
  copyInto(project, "test/types", "types");
});

const modes = {
  nodenext: { module: "nodenext" },
  bundler: { module: "esnext", moduleResolution: "bundler" },
};

// Both modes lead to the same declarations, so the slower compilers take one each.
test.for([
  ["typescript-5.4", "nodenext"],
  ["typescript-6", "bundler"],
  ["typescript", "nodenext"],
  ["typescript", "bundler"],
])("the type tests pass under %s, with %s", { timeout: 240_000 }, async ([compiler, mode]) => {
  const args = strictProject(project, mode, ["types/*.ts"], modes[mode]);
  expect(await tsc(args, { compiler, cwd: project })).toMatchObject({ code: 0, output: "" });
});

const everyEntryPoint = entryPoints.map((name, index) => `export * as m${index} from "${name}";`).join("\n");

describe.each(["typescript-5.4", "typescript"])("under %s", (compiler) => {
  test("the declarations need neither the DOM library nor Node's types", async () => {
    writeFileSync(join(project, "bare.ts"), everyEntryPoint);
    const args = strictProject(project, "bare", ["bare.ts"], { ...modes.bundler, lib: ["es2022"] });
    expect(await tsc(args, { compiler, cwd: project })).toMatchObject({ code: 0, output: "" });
  });
});

test("with Node's types and no DOM library, a signal is Node's", async () => {
  writeFileSync(
    join(project, "server.ts"),
    `import { Task } from "preface";
    export const got = Task.run(Task.fromPromise((signal) => signal.throwIfAborted()), { signal: AbortSignal.abort() });
    // @ts-expect-error
    Task.run(Task.pure(1), { signal: {} });`,
  );
  const options = { lib: ["es2022"], types: ["node"], skipLibCheck: true };
  const args = strictProject(project, "server", ["server.ts"], options);
  expect(await tsc(args, { cwd: project })).toMatchObject({ code: 0, output: "" });
});
