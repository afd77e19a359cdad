import { join } from "node:path";
import { format } from "node:util";
import { vi } from "vitest";
import { root } from "./project.js";

/** Runs `examples/<name>.ts`, and gives what it printed. */
export async function outputOf(name) {
  const lines = [];
  const log = vi.spyOn(console, "log").mockImplementation((...args) => lines.push(format(...args)));
  try {
    await import(join(root, "examples", `${name}.ts`));
  } finally {
    log.mockRestore();
  }
  return lines.join("\n");
}
