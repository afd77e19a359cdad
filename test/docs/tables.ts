import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/project.js";

const cellsOf = (line: string): string[] =>
  line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll("\\|", "|"));

/** Each row of each table in a page of docs/, as its cells by their column's heading. */
export function rowsIn(page: string): Record<string, string>[] {
  const tables = readFileSync(join(root, "docs", page), "utf8").match(/^(\|.*\n?)+/gm) ?? [];
  return tables.flatMap((table) => {
    const [head, , ...rows] = table.trim().split("\n").map(cellsOf);
    return rows.map((cells) => Object.fromEntries(head.map((heading, i) => [heading, cells[i]])));
  });
}

/** What stands between backticks. */
export function codeIn(cell = ""): string[] {
  return [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
}
