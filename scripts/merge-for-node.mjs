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
 * Chooses a file for each module that several entry points load. Option and Result are often imported alone, so
 * what they need is kept apart from the rest.
 */
function chunksOf(dist, entries, getModuleInfo) {
  const loads = entries.map((entry) => [basename(entry, ".js"), loadedBy(entry, getModuleInfo)]);
  return (id) => {
    const users = loads.filter(([, files]) => files.has(id)).map(([name]) => name);
    if (users.length < 2) return id.startsWith(join(dist, "make") + sep) ? "builders" : undefined;
    return ["option", "result"].filter((name) => users.includes(name)).join("-and-") || "common";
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
