import { join } from "node:path";
import { build } from "esbuild";
import { declarations } from "../grader/declarations.js";
import { docs, served } from "../site/paths.js";

/**
 * Bundles each worker into one plain script. The sandbox can load no other kind, and the site's own bundler
 * would spend most of the build on the compiler.
 */
export async function bundleWorkers(): Promise<void> {
  await build({
    entryPoints: ["runner", "language"].map((name) => join(docs, `.vitepress/playground/${name}-worker.ts`)),
    outdir: join(served, "editor"),
    bundle: true,
    target: "es2022",
    minifyWhitespace: true,
    minifySyntax: true,
    define: { DECLARATIONS: JSON.stringify(declarations()) },
    logLevel: "error",
  });
}
