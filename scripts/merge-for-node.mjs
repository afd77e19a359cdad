// Node takes about half a millisecond to load each file, and the library has hundreds. So Node gets a copy of the
// same code merged into few files, through the "node" export condition. Bundlers keep one file per source file.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { rollup } from "rollup";

const withItsMap = {
  name: "with-its-map",
  load: (id) => ({ code: readFileSync(id, "utf8"), map: readFileSync(`${id}.map`, "utf8") }),
};

/** For each file, how many of the entry points load it. */
function usersOf(entries, getModuleInfo) {
  const users = new Map();
  for (const entry of entries) {
    const reached = new Set([entry]);
    for (const id of reached) for (const next of getModuleInfo(id).importedIds) reached.add(next);
    for (const id of reached) users.set(id, (users.get(id) ?? 0) + 1);
  }
  return users;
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
  let users;
  await bundle.write({
    dir,
    chunkFileNames: "shared/[name].js",
    sourcemap: true,
    sourcemapExcludeSources: true,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    generatedCode: { constBindings: true, symbols: true },
    manualChunks(id, { getModuleInfo }) {
      users ??= usersOf(input, getModuleInfo);
      if (users.get(id) >= 3) return "common";
      return id.startsWith(join(dist, "make") + sep) ? "builders" : undefined;
    },
  });
  // The root stays as it is: its modules are then real namespaces, which the engine reads fastest.
  writeFileSync(join(dir, "index.js"), readFileSync(join(from, "index.js")));
  writeFileSync(join(dir, "index.js.map"), readFileSync(join(from, "index.js.map")));
}
