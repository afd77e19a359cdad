import * as preface from "preface";
import type { Item, Library } from "./library.js";
import { kebab } from "./markdown.js";

/** A namespace of the public API, which has a page of the reference to itself. */
export interface Module {
  /** As a user writes it: `Option`, `Make.Monad`, `Laws`. */
  readonly name: string;
  /** The entry point that holds it: `option` for `preface/option`. */
  readonly entry: string;
  /** Its page, from docs/reference/. */
  readonly page: string;
  readonly items: readonly Item[];
}

/** The modules of the stdlib, then those of Make, then Laws. */
export function modulesOf(library: Library): Module[] {
  const byName = (a: Module, b: Module): number => a.name.localeCompare(b.name, "en");
  const stdlib = Object.keys(preface)
    .filter((name) => name !== "Make" && name !== "Specs" && /^[A-Z]/.test(name))
    .map((name) => ({
      name,
      entry: kebab(name),
      page: `${kebab(name)}.md`,
      items: exportsOf(library, kebab(name)),
    }));
  const builders = exportsOf(library, "make").map(({ name, members }) => ({
    name: `Make.${name}`,
    entry: "make",
    page: `make/${kebab(name)}.md`,
    items: members,
  }));
  const laws = { name: "Laws", entry: "laws", page: "laws.md", items: exportsOf(library, "laws") };
  return [...stdlib.sort(byName), ...builders.sort(byName), laws];
}

export function exportsOf(library: Library, entry: string): readonly Item[] {
  const items = library.get(entry);
  if (!items) throw new Error(`There is no entry point preface/${entry}`);
  return items;
}

/** The id of a heading. It keeps case, since `Option.monoid` and `Option.Monoid` could both exist. */
export function anchorOf(...names: string[]): string {
  return names.join("-").replace(/[^\w-]/g, (sign) => `_${sign.charCodeAt(0).toString(16)}`);
}
