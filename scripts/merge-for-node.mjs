// Node takes about half a millisecond to load each file, and the library has hundreds. So Node gets a copy of the
// same code merged into few files, through the "node" export condition. Bundlers keep one file per source file.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { rollup } from "rollup";

const withItsMap = {
  name: "with-its-map",
  load: (id) => ({ code: readFileSync(id, "utf8"), map: readFileSync(`${id}.map`, "utf8") }),
};

/** The files that an entry point loads. */
function loadedBy(entry, getModuleInfo) {
  const reached = new Set([entry]);
  for (const id of reached) for (const next of getModuleInfo(id).importedIds) reached.add(next);
  reached.delete(entry);
  return reached;
}

/**
 * Three files hold what entry points share: all that Option and Result need, which nearly every other module needs
 * too; then what several others need; then the builders that are left.
 */
function chunksOf(dist, entries, getModuleInfo) {
  const loads = entries.map((entry) => loadedBy(entry, getModuleInfo));
  const basic = loads.filter((_, index) => /^(option|result)\.js$/.test(basename(entries[index])));
  return (id) => {
    if (basic.some((files) => files.has(id))) return "basic";
    if (loads.filter((files) => files.has(id)).length > 1) return "common";
    return id.startsWith(join(dist, "make") + sep) ? "builders" : undefined;
  };
}

export async function mergeForNode(dist) {
  const [from, dir] = [join(dist, "preface"), join(dist, "node")];
  const input = readdirSync(from)
    .filter((file) => file.endsWith(".js") && file !== "index.js")
    .map((file) => join(from, file));
  const bundle = await rollup({
    input,
    external: ["fast-check"],
    plugins: [withItsMap],
    onwarn(warning) {
      // The signatures have no run-time code.
      if (warning.code !== "EMPTY_BUNDLE") throw new Error(warning.message);
    },
  });
  let chunkOf;
  await bundle.write({
    dir,
    chunkFileNames: "shared/[name].js",
    sourcemap: true,
    sourcemapExcludeSources: true,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    generatedCode: { constBindings: true, symbols: true },
    manualChunks(id, { getModuleInfo }) {
      chunkOf ??= chunksOf(dist, input, getModuleInfo);
      return chunkOf(id);
    },
  });
  // The root stays as it is: its modules are then real namespaces, which the engine reads fastest.
  writeFileSync(join(dir, "index.js"), readFileSync(join(from, "index.js")));
  writeFileSync(join(dir, "index.js.map"), readFileSync(join(from, "index.js.map")));
}
