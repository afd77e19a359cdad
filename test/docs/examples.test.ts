import { expect, test } from "vitest";
import { type Item, readLibrary } from "../../docs/.vitepress/generate/library.js";
import { modulesOf } from "../../docs/.vitepress/generate/modules.js";

/** A function does, and so does a plain step such as OptionT's `none`. An instance, such as `Monad`, does not. */
const needsExample = ({ kind, name, file }: Item): boolean =>
  kind === "function" ||
  (kind === "value" && /^[a-z]/.test(name) && /^packages\/make\/src\/(free|transformer)\//.test(file));

const within = (owner: string, items: readonly Item[]): Item[] =>
  items.filter(needsExample).map((item) => ({ ...item, name: `${owner}.${item.name}` }));

/** A module's functions, and the members of what its `over…` gives, such as `State.over<S>().run`. */
const documented = modulesOf(await readLibrary()).flatMap(({ name, items }) => [
  ...within(name, items),
  ...items
    .filter((type) => type.name.endsWith("Module"))
    .flatMap((type) => within(`${name}.${type.name}`, type.members))
    // A member of an abstraction is shown on that abstraction's page.
    .filter(({ file }) => !file.startsWith("packages/specs/")),
]);

test("the functions of the stdlib, of Make and of Laws are all found", () => {
  const some = [
    "Option.map",
    "Result.match",
    "State.Module.run",
    "Make.Monad.via",
    "Make.StateT.overMonad",
    "Laws.monad",
  ];
  expect(documented.map(({ name }) => name)).toEqual(expect.arrayContaining(some));
});

test("so are the members of every free structure and transformer", () => {
  const some = [
    "Make.FreeApplicative.Module.toMonoid",
    "Make.FreeMonad.Module.run",
    "Make.FreeSelective.Module.toSelective",
    "Make.FreerMonad.Module.perform",
    "Make.FreerSelective.Module.promote",
    "Make.OptionT.Module.none",
    "Make.ReaderT.Module.fromBase",
    "Make.ResultT.Module.wrap",
    "Make.StateT.PlusModule.evaluate",
    "Make.WriterT.Module.execute",
    "Make.EnvT.Module.ask",
    "Make.StoreT.Module.peek",
    "Make.TracedT.Module.trace",
  ];
  expect(documented.map(({ name }) => name)).toEqual(expect.arrayContaining(some));
});

test("each has a doc comment with an @example", () => {
  const lacking = documented.filter(({ text, examples }) => text === "" || examples.length === 0);
  expect(lacking.map(({ name, file }) => `${name}, in ${file}`)).toEqual([]);
});
