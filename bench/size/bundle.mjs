import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build, transform } from "esbuild";
import { rollup } from "rollup";
import { benchFolder } from "../child.mjs";

export async function byEsbuild(contents) {
  // With the checkout's tsconfig, "preface" would mean its source, and not the built package.
  const options = { bundle: true, minify: true, format: "esm", write: false, tsconfigRaw: {} };
  return (await build({ stdin: { contents, resolveDir: benchFolder }, ...options })).outputFiles[0].text;
}

/** Rollup does not minify, so esbuild does that afterwards. */
export async function byRollup(contents) {
  const input = join(benchFolder, "program.js");
  const program = {
    name: "program",
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? contents : null),
  };
  const { output } = await (
    await rollup({ input, logLevel: "silent", plugins: [program, nodeResolve()] })
  ).generate({ format: "esm" });
  return (await transform(output[0].code, { minify: true, format: "esm" })).code;
}

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;
