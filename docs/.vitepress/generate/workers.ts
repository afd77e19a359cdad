import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { declarations } from "../grader/declarations.js";
import { docs, served } from "../site/paths.js";

function bundle(name: string, options: BuildOptions): Promise<unknown> {
  const entryPoints = [join(docs, `.vitepress/playground/${name}.ts`)];
  return build({
    entryPoints,
    outdir: join(served, "editor"),
    bundle: true,
    target: "es2022",
    logLevel: "error",
    ...options,
  });
}

/**
 * Bundles each worker into one plain script. The sandbox can load no other kind, and the site's own bundler
 * would spend most of the build on the compiler.
 */
export async function bundleWorkers(): Promise<void> {
  await Promise.all([
    // Values are printed with the names of their classes, so the runner keeps its names.
    bundle("runner-worker", { minifyWhitespace: true }),
    bundle("language-worker", {
      minify: true,
      define: { DECLARATIONS: JSON.stringify(declarations()) },
      // @typescript/vfs asks for these only when it is to read a disk.
      external: ["fs", "path"],
    }),
  ]);
}
