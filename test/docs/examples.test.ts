import { expect, test } from "vitest";
import { readLibrary } from "../../docs/.vitepress/generate/library.js";
import { modulesOf } from "../../docs/.vitepress/generate/modules.js";

const modules = modulesOf(await readLibrary());

/** A module's functions, and those of what its `over` gives, such as `State.over<S>().run`. */
const functions = modules.flatMap(({ name, entry, items }) => {
  const given = entry === "make" ? [] : items.filter((item) => item.name === "Module");
  return [
    ...items.map((item) => ({ ...item, name: `${name}.${item.name}` })),
    ...given.flatMap((type) =>
      type.members
        // A member of an abstraction is shown on that abstraction's page.
        .filter(({ file }) => !file.startsWith("packages/specs/"))
        .map((item) => ({ ...item, name: `${name}.${type.name}.${item.name}` })),
    ),
  ].filter(({ kind }) => kind === "function");
});

test("the functions of the stdlib, of Make and of Laws are all found", () => {
  const some = [
    "Option.map",
    "Result.match",
    "State.Module.run",
    "Make.Monad.via",
    "Make.StateT.overMonad",
    "Laws.monad",
  ];
  expect(functions.map(({ name }) => name)).toEqual(expect.arrayContaining(some));
});

test("each has a doc comment with an @example", () => {
  const lacking = functions.filter(({ text, examples }) => text === "" || examples.length === 0);
  expect(lacking.map(({ name, file }) => `${name}, in ${file}`)).toEqual([]);
});
