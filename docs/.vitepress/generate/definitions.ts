import type { Item, Library } from "./library.js";
import { exportsOf } from "./modules.js";

/** The folders of packages/specs/src that hold abstractions, in the order in which they are taught. */
export const families = {
  algebra: "Combining values",
  covariant: "Values in a context",
  capability: "What a monad can do",
  contravariant: "Consumers of values",
  profunctor: "Types with two sides",
  arrow: "Steps joined end to end",
} as const;

/** The interfaces that hold an abstraction's members, each with the part of a built module that has them. */
const parts = {
  Core: "Core",
  Operation: "Operation",
  Loop: "Operation",
  Loops: "Operation",
  Infix: "Infix",
  Syntax: "Syntax",
} as const;

export interface Abstraction {
  readonly name: string;
  /** Its doc comment. */
  readonly text: string;
  readonly family: keyof typeof families;
  /** The file of its signature, from the repository's root. */
  readonly spec: string;
  /** The weaker abstractions that it builds on directly. */
  readonly parents: readonly Abstraction[];
  /** The members that none of those has. */
  readonly members: readonly { readonly part: (typeof parts)[keyof typeof parts]; readonly item: Item }[];
}

/** All that an abstraction builds on, strongest first. */
export function ancestorsOf({ parents }: Pick<Abstraction, "parents">): Abstraction[] {
  return [...new Set(parents.flatMap((parent) => [...ancestorsOf(parent).reverse(), parent]))].reverse();
}

/** Every abstraction, as `Specs` declares it: an interface, and a namespace of the same name with a Core. */
export function abstractionsOf(library: Library): Abstraction[] {
  const specs = exportsOf(library, "specs");
  const spaces = specs.filter(
    ({ kind, members }) => kind === "namespace" && members.some(({ name }) => name === "Core"),
  );
  const known = new Map<Item, Abstraction>();

  function abstractionOf(space: Item): Abstraction {
    const { name, file: spec } = space;
    const family = spec.split("/")[3] as Abstraction["family"];
    if (!(family in families))
      throw new Error(`Give the folder of ${spec} a title among the families of the map`);
    const own = Object.entries(parts).flatMap(([holder, part]) =>
      space.members.filter((each) => each.name === holder).map((type) => ({ part, type })),
    );
    const named = own.flatMap(({ type }) => type.bases.map((base) => base.split(".")[0]));
    const bases = [...new Set(named)]
      .flatMap((base) => spaces.filter((each) => each.name === base))
      .map(once);
    const ancestors = ancestorsOf({ parents: bases });
    const isInherited = (member: Item): boolean =>
      ancestors.some(({ members }) => members.some(({ item }) => item.name === member.name));
    return {
      name,
      text: specs.find((item) => item.name === name && item.kind === "type")?.text ?? "",
      family,
      spec,
      parents: bases.filter((base) => !bases.some((other) => ancestorsOf(other).includes(base))),
      members: own.flatMap(({ part, type }) =>
        type.members.filter((item) => !isInherited(item)).map((item) => ({ part, item })),
      ),
    };
  }

  function once(space: Item): Abstraction {
    const abstraction = known.get(space) ?? abstractionOf(space);
    known.set(space, abstraction);
    return abstraction;
  }
  return spaces.map(once);
}
