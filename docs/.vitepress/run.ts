// `run.ts dev` serves the site. `run.ts build [folder]` builds it, by default into docs/.vitepress/dist.
import { join, resolve } from "node:path";
import { build, createServer } from "vitepress";
import { generate } from "./generate/index.js";
import { brokenLinks } from "./site/broken-links.js";
import { docs } from "./site/paths.js";

async function serveSite(): Promise<void> {
  const server = await createServer(docs);
  await server.listen();
  server.printUrls();
}

async function buildSite(outDir: string): Promise<void> {
  await build(docs, {
    outDir,
    onAfterConfigResolve: (site) => {
      // A folder of its own, so that the tests can build the site while someone else does.
      site.tempDir = join(site.cacheDir, `build-${process.pid}`);
    },
  });
  const broken = brokenLinks(outDir);
  for (const line of broken) console.error(`Broken link: ${line}`);
  if (broken.length > 0) process.exitCode = 1;
}

const [command, folder = join(docs, ".vitepress/dist")] = process.argv.slice(2);
if (command !== "dev" && command !== "build") throw new Error("Usage: run.ts dev | run.ts build [folder]");

await generate();
await (command === "dev" ? serveSite() : buildSite(resolve(folder)));
