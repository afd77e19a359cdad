// Node takes about half a millisecond to load each file, and the library has hundreds. So Node gets a copy of the
// same code merged into few files, as ES modules and as CommonJS. Bundlers keep one file per source file.
import { join, sep } from "node:path";
import { rollup } from "rollup";
import { byDeclaration } from "./by-declaration.mjs";
import { dist, filesUnder } from "./paths.mjs";

const [from, dir] = [join(dist, "preface"), join(dist, "node")];

function read(options) {
  return rollup({
    ...options,
    plugins: [byDeclaration((id) => id.startsWith(join(dist, "make") + sep))],
    // As `sideEffects: false` tells a bundler.
    treeshake: { moduleSideEffects: false },
    onwarn({ code, ids, message }) {
      const amongParts = code === "CIRCULAR_DEPENDENCY" && ids.every((id) => id.includes("?"));
      // The signatures have no run-time code.
      if (code !== "EMPTY_BUNDLE" && !amongParts) throw new Error(message);
    },
  });
}

function write(bundle, format, options) {
  const ending = format === "cjs" ? ".cjs" : ".js";
  return bundle.write({
    dir,
    format,
    entryFileNames: `[name]${ending}`,
    chunkFileNames: `shared/[name]${ending}`,
    paths: (id) => id.replace(/\.js$/, ending),
    // Maps for CommonJS would add a tenth to the tarball, and its code reads well without them.
    sourcemap: format === "es",
    sourcemapExcludeSources: true,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    externalLiveBindings: false,
    interop: "esModule",
    generatedCode: { constBindings: true, symbols: true },
    ...options,
  });
}

/** For each module, the entry points that use its code. Left alone, Rollup makes a file for each such set. */
async function usersOfModules(bundle) {
  const { output } = await bundle.generate({ hoistTransitiveImports: false });
  const chunks = new Map(output.map((chunk) => [chunk.fileName, chunk]));
  const users = new Map();
  for (const entry of output.filter(({ isEntry }) => isEntry)) {
    const loaded = new Set([entry]);
    for (const { imports, moduleIds } of loaded) {
      for (const file of imports) if (chunks.has(file)) loaded.add(chunks.get(file));
      for (const id of moduleIds) users.set(id, [...(users.get(id) ?? []), entry.name]);
    }
  }
  return users;
}

/**
 * The file for code that several entry points use. Option and Result are often imported alone, so all that Option
 * shares is in one file, what Result shares besides is in a second, and the rest is in a third.
 */
function sharedFileFor(users = []) {
  if (users.length < 2) return undefined;
  return ["option", "result"].find((name) => users.includes(name)) ?? "common";
}

export async function mergeForNode() {
  const input = filesUnder(from, /(?<!^index)\.js$/).map((file) => join(from, file));
  const modules = await read({ input, external: ["fast-check"] });
  const users = await usersOfModules(modules);
  // The root is not merged with its modules: they are then real namespaces, which the engine reads fastest.
  const root = await read({
    input: join(from, "index.js"),
    external: [/^\.\//],
    makeAbsoluteExternalsRelative: false,
  });
  for (const format of ["es", "cjs"]) {
    await write(modules, format, {
      manualChunks: (id) => sharedFileFor(users.get(id)),
      onlyExplicitManualChunks: true,
    });
    await write(root, format);
  }
}
