import * as fc from "fast-check";
import * as preface from "preface";
import * as Laws from "preface/laws";
import { type Transform, transform } from "sucrase";
import { type Files, importedPath } from "./exercise.js";

export type Exports = Readonly<Record<string, unknown>>;

// The constructor of async functions has no global name. With it, a program can `await` at its top level.
const AsyncFunction = (async () => {}).constructor;

/** The root's modules by their entry points: "preface/non-empty-list" is `NonEmptyList`. */
export const entryPoints: ReadonlyMap<string, string> = new Map(
  Object.keys(preface)
    .filter((name) => /^[A-Z]/.test(name))
    .map((name) => [`preface/${name.replace(/([a-z])([A-Z])/g, "$1-$2").toLowerCase()}`, name]),
);

const packages = new Map<string, object>([
  ...Array.from(entryPoints, ([path, name]) => [path, Reflect.get(preface, name)] as const),
  ["preface", preface],
  ["preface/laws", Laws],
  ["fast-check", fc],
]);

export interface Setting {
  readonly files: Files;
  /** Names that every file sees, such as `console`. */
  readonly globals: Exports;
  /** Stands between a file and what it imports: a package, or the path of another file. */
  readonly between?: (module: Exports, name: string, importer: string) => Exports;
}

function compile(source: string, transforms: Transform[]): string {
  try {
    return transform(source, { transforms, disableESTransforms: true }).code;
  } catch (error) {
    const { message } = error as Error;
    throw new CompileError(message.replace(/^(.*) \((\d+):\d+\)$/, "Line $2: $1"));
  }
}

export const withoutTypes = (source: string): string => compile(source, ["typescript"]);

/** Gives a function that runs a TypeScript file, once, after the files that it imports. */
export function loader({ files, globals, between = (module) => module }: Setting) {
  const started = new Map<string, Promise<Exports>>();

  async function run(path: string): Promise<Exports> {
    const code = compile(files[path], ["typescript", "imports"]);
    const imported = new Map<string, Exports>();
    for (const [, specifier] of code.matchAll(/\brequire\(['"](\.[^'"]*)['"]\)/g)) {
      const other = importedPath(specifier, path);
      if (other !== path && Object.hasOwn(files, other)) imported.set(other, await load(other));
    }
    const require = (specifier: string): Exports => {
      const name = specifier.startsWith(".") ? importedPath(specifier, path) : specifier;
      const module = imported.get(name) ?? packages.get(name);
      if (module) return between({ ...module, __esModule: true }, name, path);
      throw new ImportError(
        `Cannot import "${specifier}". There are preface, its entry points and fast-check.`,
      );
    };
    const exports = {};
    const names = ["require", "exports", ...Object.keys(globals)];
    // The inner function lets a program declare a name that is also one of the globals.
    const body = `return (async () => {${code}\n})()\n//# sourceURL=${fileMark}${path}`;
    await AsyncFunction(...names, body)(require, exports, ...Object.values(globals));
    return exports;
  }

  function load(path: string): Promise<Exports> {
    const exports = started.get(path) ?? run(path);
    started.set(path, exports);
    return exports;
  }
  return load;
}

/** Stands before the name of each loaded file in a stack trace. */
export const fileMark = "program/";

export class CompileError extends Error {}
export class ImportError extends Error {}
