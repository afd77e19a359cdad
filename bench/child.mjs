import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const benchFolder = fileURLToPath(new URL(".", import.meta.url));

/** Runs Node in a process of its own, and gives what it printed. */
export function node(...args) {
  return execFileSync(process.execPath, args.map(String), { cwd: benchFolder, encoding: "utf8" });
}
