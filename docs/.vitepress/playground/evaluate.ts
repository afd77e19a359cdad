import fc from "fast-check";
import * as preface from "preface";
import * as Laws from "preface/laws";
import { transform } from "sucrase";

export type Scope = Readonly<Record<string, unknown>>;

// The constructor of async functions has no global name. With it, a program can `await` at its top level.
const AsyncFunction = (async () => {}).constructor;

/** The root's modules by their entry points: `NonEmptyList` is "preface/non-empty-list". */
const subpaths = Object.entries(preface)
  .filter(([, member]) => typeof member === "object")
  .map(
    ([name, module]) =>
      [`preface/${name.replace(/([a-z])([A-Z])/g, "$1-$2").toLowerCase()}`, module] as const,
  );

const modules = new Map<string, unknown>([
  ...subpaths,
  ["preface", preface],
  ["preface/laws", Laws],
  ["fast-check", fc],
]);

function load(name: string): unknown {
  if (modules.has(name)) return modules.get(name);
  throw new Error(`Cannot import "${name}". The playground has preface, its entry points, and fast-check.`);
}

/** Makes a TypeScript module into a function that runs it and gives its exports. Throws on a syntax error. */
export function compile(source: string): (console: object) => Promise<Scope> {
  const { code } = transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true });
  const body = AsyncFunction("require", "exports", "console", code);
  return async (console) => {
    const exports = {};
    await body(load, exports, console);
    return exports;
  };
}

/** The value of a TypeScript expression that sees `exports`, the library, `Laws` and `fc`. */
export function evaluate<T>(expression: string, exports: Scope): T {
  const scope = { ...preface, Laws, fc, ...exports };
  const { code } = transform(`(${expression})`, { transforms: ["typescript"], disableESTransforms: true });
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
}
