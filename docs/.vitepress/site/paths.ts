import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const root: string = fileURLToPath(new URL("../../..", import.meta.url));
export const docs: string = join(root, "docs");
export const entryPoints: string = join(root, "packages/preface/src");
/** Files that are made before each build, and served as they are. */
export const served: string = join(docs, ".vitepress/.generated");

/** The folders of docs/ that are written before each build, and that git ignores. */
const generatedFolders: readonly string[] = ["abstractions", "exercises", "reference", "source"];

/** The files under `folder`, as sorted paths from it, with `/` on every system. Hidden and installed ones are left out. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules" && name !== "dist")
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesUnder(join(folder, entry.name)).map((path) => `${entry.name}/${path}`)
        : [entry.name],
    )
    .sort();
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** Whether a page, given by its path from docs/, is generated. */
export function isGenerated(page: string): boolean {
  return generatedFolders.includes(page.split("/")[0]);
}
