import { createSystem, createVirtualTypeScriptEnvironment } from "@typescript/vfs";
import ts from "typescript";
import type { Files } from "./exercise.js";

export const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  // Programs run in a worker, so they have no `document`.
  lib: ["lib.esnext.d.ts", "lib.webworker.d.ts"],
  types: [],
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: true,
};

export interface Compiler {
  readonly service: ts.LanguageService;
  /** Adds files, or gives them new text. The compiler knows each by its path with its folder and a `/` before it. */
  write(files: Files): void;
}

/** The language service, on files in memory. The site and the command use the same one, so they agree. */
export function createCompiler(declarations: Files): Compiler {
  return compilerOn(createSystem(new Map(Object.entries(declarations))), compilerOptions, "");
}

/** The language service on any file system, where the files that it is given go into `folder`. */
export function compilerOn(system: ts.System, options: ts.CompilerOptions, folder: string): Compiler {
  const environment = createVirtualTypeScriptEnvironment(system, [], ts, options);
  return {
    service: environment.languageService,
    write(files) {
      for (const [path, text] of Object.entries(files)) {
        // An empty file would count as a missing one.
        const [name, content] = [`${folder}/${path}`, text || "\n"];
        if (!system.fileExists(name)) environment.createFile(name, content);
        else if (system.readFile(name) !== content) environment.updateFile(name, content);
      }
    },
  };
}

export interface Problem {
  readonly from: number;
  readonly to: number;
  readonly message: string;
}

/** The syntax errors of a file or, if it has none, its type errors. */
export function problemsIn({ service }: Compiler, path: string): Problem[] {
  const syntax = service.getSyntacticDiagnostics(`/${path}`);
  const all = syntax.length > 0 ? syntax : service.getSemanticDiagnostics(`/${path}`);
  return all.map(({ start = 0, length = 0, messageText }) => ({
    from: start,
    to: start + length,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}
