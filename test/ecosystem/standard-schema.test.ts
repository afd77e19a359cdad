import { Result, Validate } from "preface";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";

describe.each([
  [
    "zod",
    z.object({ name: z.string("no name").trim(), ports: z.array(z.number("no number")) }, "no object"),
    z.object({ name: z.string().refine(async (name) => name !== "root", "taken") }),
  ],
  [
    "valibot",
    v.object(
      { name: v.pipe(v.string("no name"), v.trim()), ports: v.array(v.number("no number")) },
      "no object",
    ),
    v.objectAsync({
      name: v.pipeAsync(
        v.string(),
        v.checkAsync(async (name) => name !== "root", "taken"),
      ),
    }),
  ],
])("a schema from %s", (_, server, account) => {
  const check = Validate.fromSchema(server);

  test("gives its output", () => {
    expect(check({ name: " web ", ports: [80] })).toEqual(Validate.valid({ name: "web", ports: [80] }));
  });

  test("gives every issue, with a path of plain keys", () => {
    expect(check({ name: 1, ports: [80, "x"] })).toStrictEqual(
      Validate.invalid([
        { message: "no name", path: ["name"] },
        { message: "no number", path: ["ports", 1] },
      ]),
    );
    expect(check(null)).toStrictEqual(Validate.error({ message: "no object", path: [] }));
  });

  test("that has to wait is refused by fromSchema, and taken by fromSchemaAsync", async () => {
    expect(() => Validate.fromSchema(account)({ name: "root" })).toThrow("use Validate.fromSchemaAsync");
    expect(await Validate.fromSchemaAsync(account)({ name: "root" })).toEqual(
      Validate.error({ message: "taken", path: ["name"] }),
    );
    expect(await Validate.fromSchemaAsync(server)({ name: "a", ports: [] })).toEqual(
      Validate.valid({ name: "a", ports: [] }),
    );
  });

  test("keeps its issues through toSchema and back", () => {
    const input = { name: 1, ports: ["x"] };
    expect(Validate.fromSchema(Validate.toSchema(check))(input)).toStrictEqual(check(input));
  });
});

test("toSchema answers as the standard says: at once if it can, and with no issues on success", async () => {
  const { "~standard": standard } = Validate.toSchema((input) =>
    input ? Validate.valid(undefined) : Validate.error("empty"),
  );
  expect(standard).toMatchObject({ version: 1, vendor: "preface" });
  expect(standard.validate(1)).toStrictEqual({ value: undefined });
  expect(standard.validate(0)).toStrictEqual({ issues: [{ message: "empty", path: [] }] });
  await expect(
    Validate.toSchema(async (input) => Validate.valid(input))["~standard"].validate(1),
  ).resolves.toEqual({ value: 1 });
});

test("a schema can be a function, and a failure can have no issues", () => {
  const schema = Object.assign(() => {}, {
    "~standard": { version: 1, vendor: "test", validate: () => ({ issues: [] }) },
  });
  expect(Validate.fromSchema(schema)(1)).toEqual(Validate.error({ message: "Invalid input", path: [] }));
});

test("what is not a schema, or not an issue, is named", () => {
  expect(() => Validate.fromSchema({})).toThrow("Validate.fromSchema: schema must be a Standard Schema");
  expect(() => Validate.toSchema(() => Validate.error(404))["~standard"].validate(1)).toThrow(
    /Validate.toSchema: each error.*got 404/,
  );
});

test("what a zod transform throws is the cause under fromSchema, and itself under fromSchemaAsync", async () => {
  const boom = new Error("boom");
  const schema = z.string().transform(() => {
    throw boom;
  });
  const { error } = Result.tryCatch(() => Validate.fromSchema(schema)("a"));
  expect(error.message).toContain("one of its callbacks threw");
  await expect(error.cause).rejects.toBe(boom);
  expect(error.cause).toBe(boom);
  await expect(Validate.fromSchemaAsync(schema)("a")).rejects.toBe(boom);
});

const answering = (verdict) => ({ "~standard": { version: 1, vendor: "test", validate: () => verdict } });

test.each(["/etc/x", 7, null, { length: 1 }, new Set(["a"])])("%o is no path", (path) => {
  const error = Object.assign(new Error("gone"), { path });
  const issue = { message: "gone", path: [] };
  expect(Validate.toSchema(() => Validate.error(error))["~standard"].validate(0)).toEqual({
    issues: [issue],
  });
  expect(Validate.fromSchema(answering({ issues: [error] }))(0)).toEqual(Validate.error(issue));
});

test("a string is no list of issues", () =>
  expect(() => Validate.fromSchema(answering({ issues: "bad" }))(0)).toThrow("must be an array"));

test("an error that cannot be an issue is the cause of the refusal", () => {
  const { validate } = Validate.toSchema(() => Validate.error({ code: 7 }))["~standard"];
  expect(Result.tryCatch(() => validate(0)).error.cause).toEqual({ code: 7 });
});
