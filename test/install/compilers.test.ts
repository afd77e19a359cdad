import { beforeAll, describe, expect, test } from "vitest";
import { copyInto, emptyProject, installTarball, lend, strictProject } from "../support/consumer.js";
import { tsc } from "../support/project.js";

const project = emptyProject();

beforeAll(async () => {
  await installTarball(project);
  lend(project, "fast-check", "expect-type", "ts-pattern", "fp-ts", "@standard-schema/spec");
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
