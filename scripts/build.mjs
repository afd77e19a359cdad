// Builds packages/preface/dist, which carries all five packages. Their sources are first copied to
// dist/src with relative imports, so that the output needs no workspace and its maps point at files we ship.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "tsup";
import { emitDeclarations } from "./declarations.mjs";
import { removeUnreached } from "./imports.mjs";
import { mergeForNode } from "./merge-for-node.mjs";
import { dist, filesUnder, published, root } from "./paths.mjs";
import { readSources } from "./sources.mjs";
import { thinMaps } from "./thin-maps.mjs";

const staged = join(dist, "src");

function stage(sources) {
  for (const [file, text] of sources) {
    mkdirSync(dirname(join(staged, file)), { recursive: true });
    writeFileSync(join(staged, file), text);
  }
}

function emitScripts(files) {
  return build({
    config: false,
    entry: Object.fromEntries(files.map((file) => [file.replace(/\.ts$/, ""), join(staged, file)])),
    outDir: dist,
    outExtension: () => ({ js: ".js" }),
    tsconfig: join(root, "tsconfig.base.json"),
    format: "esm",
    platform: "neutral",
    bundle: false,
    splitting: false,
    sourcemap: true,
    silent: true,
    esbuildOptions: (options) => {
      options.sourcesContent = false;
    },
  });
}

/** A digest of all that the output depends on. */
function fingerprintOf(sources) {
  const scripts = filesUnder(join(root, "scripts"), /\.mjs$/).map((file) => `scripts/${file}`);
  const tools = [...scripts, "tsconfig.base.json", "pnpm-lock.yaml"].map((file) =>
    readFileSync(join(root, file), "utf8"),
  );
  return createHash("sha256")
    .update(JSON.stringify([...sources, tools]))
    .digest("hex");
}

const sources = readSources();
const [fingerprint, stamp] = [fingerprintOf(sources), join(dist, ".fingerprint")];

// The install and most commands each ask for a build, and one serves them all.
if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== fingerprint) {
  rmSync(dist, { recursive: true, force: true });
  stage(sources);
  await Promise.all([emitDeclarations(), emitScripts([...sources.keys()])]);
  removeUnreached(".js");
  await mergeForNode();
  thinMaps();
  writeFileSync(stamp, fingerprint);
}
for (const file of ["README.md", "LICENSE"]) copyFileSync(join(root, file), join(published, file));
