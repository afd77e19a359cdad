import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const published = join(root, "packages/preface");
export const dist = join(published, "dist");

/** The paths under `folder` that match, from that folder and with forward slashes. */
export function filesUnder(folder, pattern) {
  return readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll(sep, "/"))
    .filter((path) => pattern.test(path))
    .sort();
}
