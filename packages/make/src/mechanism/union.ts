import { type Definition, lineage, type Members, type Part, parts } from "./definition.js";

const unions = /* @__PURE__ */ new WeakMap<Definition, Map<Definition, Definition>>();

/** The abstraction of a module that is both `had` and `added`. It goes by the name of `added`. */
export function union(had: Definition, added: Definition): Definition {
  if (lineage(added).includes(had)) return added;
  const known = unions.get(had) ?? new Map<Definition, Definition>();
  unions.set(had, known);
  const both = known.get(added) ?? {
    name: added.name,
    parents: [had, added],
    cores: {},
    derive: Object.fromEntries(parts.map((part) => [part, derivation(had, added, part)])),
  };
  known.set(added, both);
  return both;
}

/** What the two have in common is derived as `had` does it, unless `added` declares that member anew. */
function derivation(had: Definition, added: Definition, part: Part): (M: never, given: never) => Members {
  const fresh = lineage(added).filter((each) => !lineage(had).includes(each));
  return (M, given) => {
    const more: Members = { ...added.derive[part]?.(M, given) };
    const members: Members = { ...had.derive[part]?.(M, given) };
    for (const each of fresh) for (const name in each[part]) members[name] = more[name];
    return members;
  };
}
