import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { docs, filesUnder, isGenerated } from "../site/paths.js";
import { abstractionPages } from "./abstractions.js";
import { abstractionsOf } from "./definitions.js";
import { exercisePages } from "./exercises.js";
import { readLibrary } from "./library.js";
import { referencePages } from "./reference.js";
import { sourcePages } from "./source.js";
import { bundleWorkers } from "./workers.js";

/** Writes the pages that come from the code. A page that is up to date is left alone: a server may be showing it. */
export async function generate(): Promise<void> {
  const [library, exercises] = await Promise.all([readLibrary(), exercisePages(), bundleWorkers()]);
  const abstractions = abstractionsOf(library);
  const pages = new Map([
    ...abstractionPages(library, abstractions),
    ...referencePages(library, abstractions),
    ...exercises,
    ...sourcePages(),
  ]);
  for (const [page, text] of pages) {
    const file = join(docs, page);
    mkdirSync(dirname(file), { recursive: true });
    if (!existsSync(file) || readFileSync(file, "utf8") !== `${text}\n`) writeFileSync(file, `${text}\n`);
  }
  for (const page of filesUnder(docs)) if (isGenerated(page) && !pages.has(page)) rmSync(join(docs, page));
}
