import { aFunction, anything, demand } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import { aProgram, bind, get, map, type Program, set, settle } from "./nodes.js";
import type { Runner } from "./runners.js";

// What Reader and ReaderT share. The register holds the environment.

/**
 * `T`, but never inferred from the place where a result is used. `all` accepts a step with any needs, and would make
 * them `never`. Unlike `NoInfer`, this leaves no trace in the type that the user sees.
 */
export type FromArguments<T> = [T] extends [infer Same] ? Same : never;

export function asksOf(where: string): (f: (environment: never) => unknown) => Program {
  return (f) => {
    if (typeof f !== "function") demand(`${where}(f)`, "f", aFunction, f);
    return map(get, f);
  };
}

export function localOf(where: string): (...args: unknown[]) => never {
  return twoForms(where, { m: aProgram, f: aFunction }, (m: Program, f: (outer: unknown) => unknown) =>
    bind(get, (outer) => bind(set(f(outer)), () => bind(m, (value) => settle(value, outer)))),
  );
}

export function runOf(where: string, run: Runner): (...args: unknown[]) => never {
  return twoForms(where, { m: aProgram, environment: anything }, (m: Program, environment: unknown) =>
    run(where, m, environment, (stop) => stop.value),
  );
}
