import type { Checks } from "../../../exercises/checks.js";
import { type Exports, entryPoints } from "./modules.js";

function watched(module: Exports, name: string, used: Set<string>): Exports {
  return new Proxy(
    { ...module },
    {
      get(members, key) {
        if (typeof key === "string" && key !== "__esModule" && key in members) used.add(`${name}.${key}`);
        return Reflect.get(members, key);
      },
    },
  );
}

/** A package that notes in `used` each member, such as `List.bind`, that is read from it under any alias. */
export function noting(used: Set<string>, module: Exports, specifier: string): Exports {
  const name = entryPoints.get(specifier);
  if (name) return watched(module, name, used);
  if (specifier !== "preface") return module;
  const modules = Array.from(entryPoints.values(), (each) => [
    each,
    watched(module[each] as Exports, each, used),
  ]);
  return { ...module, ...Object.fromEntries(modules) };
}

/**
 * The members that do the exercise for the learner. Where the task is to write or mend an instance, those are
 * the modules that the solution does not import, and the ready-made instances that it does not name.
 */
export function borrowed(used: Iterable<string>, { kind, without = [] }: Checks, solution: string): string[] {
  const imports = solution.match(/^import [^;]*;/gm)?.join() ?? "";
  return [...used].filter((path) => {
    const [module, member] = path.split(".");
    if (without.includes(path) || without.includes(module)) return true;
    if ((kind !== "write" && kind !== "bug") || module === "Make") return false;
    return (
      !new RegExp(`\\b${module}\\b`).test(imports) || (/^[A-Z]/.test(member) && !solution.includes(path))
    );
  });
}
