import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { docs, filesUnder, isGenerated } from "../site/paths.js";
import { abstractionPages } from "./abstractions.js";
import { readAbstractions } from "./definitions.js";
import { readLibrary } from "./library.js";
import { referencePages } from "./reference.js";
import { sourcePages } from "./source.js";

/** Writes the pages that come from the code. A page that is up to date is left alone: a server may be showing it. */
export async function generate(): Promise<void> {
  const [library, abstractions] = await Promise.all([readLibrary(), readAbstractions()]);
  const pages = new Map([
    ...abstractionPages(library, abstractions),
    ...referencePages(library, abstractions),
    ...sourcePages(),
  ]);
  for (const [page, text] of pages) {
    const file = join(docs, page);
    mkdirSync(dirname(file), { recursive: true });
    if (!existsSync(file) || readFileSync(file, "utf8") !== `${text}\n`) writeFileSync(file, `${text}\n`);
  }
  for (const page of filesUnder(docs)) if (isGenerated(page) && !pages.has(page)) rmSync(join(docs, page));
}
