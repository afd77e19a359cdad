// `run.ts dev` serves the site. `run.ts build [folder]` builds it, by default into docs/.vitepress/dist.
import { join } from "node:path";
import { build, createServer } from "vitepress";
import { docs } from "./site/paths.js";

const [command, outDir] = process.argv.slice(2);
if (command !== "dev" && command !== "build") throw new Error("Usage: run.ts dev | run.ts build [folder]");

if (command === "dev") {
  const server = await createServer(docs);
  await server.listen();
  server.printUrls();
} else {
  await build(docs, {
    ...(outDir && { outDir }),
    onAfterConfigResolve: (site) => {
      // A folder of its own, so that the tests can build the site while someone else does.
      site.tempDir = join(site.cacheDir, `build-${process.pid}`);
    },
  });
}
