import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Definition } from "../../../packages/make/src/mechanism/definition.js";
import { filesUnder, root } from "../site/paths.js";

/** The folders of packages/make/src that define abstractions, in the order in which they are taught. */
export const families = {
  algebra: "Combining values",
  covariant: "Values in a context",
  contravariant: "Consumers of values",
  profunctor: "Types with two sides",
  arrow: "Steps joined end to end",
} as const;

export interface Abstraction {
  readonly name: string;
  readonly family: keyof typeof families;
  /** The file that defines it, from the repository's root. */
  readonly file: string;
  readonly definition: Definition;
}

function isDefinition(value: unknown): value is Definition {
  return Array.isArray(Object(value).parents) && "derive" in Object(value);
}

/** Every abstraction that the builders know. */
export async function readAbstractions(): Promise<Abstraction[]> {
  const found = new Map<Definition, Abstraction>();
  for (const family of Object.keys(families) as Abstraction["family"][]) {
    const folder = `packages/make/src/${family}`;
    const files = filesUnder(join(root, folder)).filter((name) => /^[\w-]+\.ts$/.test(name));
    for (const file of files.map((name) => `${folder}/${name}`)) {
      const exports = Object.values(await import(pathToFileURL(join(root, file)).href));
      for (const definition of exports.filter(isDefinition)) {
        found.set(definition, { name: definition.name, family, file, definition });
      }
    }
  }
  return [...found.values()];
}
