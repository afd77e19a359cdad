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

describe.each(["typescript-5.4", "typescript-5", "typescript-6", "typescript"])(
  "the type tests pass under %s",
  (compiler) => {
    test.for([
      ["nodenext", { module: "nodenext" }],
      ["bundler", { module: "esnext", moduleResolution: "bundler" }],
    ])("with %s", { timeout: 240_000 }, async ([name, options]) => {
      const args = strictProject(project, name, ["types/*.ts"], options);
      expect(await tsc(args, { compiler, cwd: project })).toMatchObject({ code: 0, output: "" });
    });
  },
);

const everyEntryPoint = entryPoints.map((name, index) => `export * as m${index} from "${name}";`).join("\n");

describe.each(["typescript-5.4", "typescript"])("under %s", (compiler) => {
  test("the declarations need neither the DOM library nor Node's types", async () => {
    writeFileSync(join(project, "bare.ts"), everyEntryPoint);
    const args = strictProject(project, "bare", ["bare.ts"], { lib: ["es2022"] });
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
