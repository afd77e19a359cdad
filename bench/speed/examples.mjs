import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { benchFolder } from "../child.mjs";

/** A file of examples/, compiled so that it uses the built package. */
export async function imported(path) {
  const { buildSync } = await import("esbuild");
  const outfile = join(benchFolder, ".generated", path.replace(/\.ts$/, ".mjs"));
  const entryPoints = [join(benchFolder, "../examples", path)];
  buildSync({ entryPoints, outfile, bundle: true, format: "esm", packages: "external", tsconfigRaw: {} });
  return import(pathToFileURL(outfile).href);
}
