import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";

const majorOf = (path) =>
  Number(/^v(\d+)/.exec(spawnSync(path, ["--version"], { encoding: "utf8" }).stdout ?? "")?.[1]);

/** The path of a Node of this major version, if there is one. A variable that names another program throws. */
export function findNode(major) {
  const variable = `NODE_${major}_PATH`;
  const named = process.env[variable];
  if (named) {
    if (majorOf(named) === major) return named;
    throw new Error(`${variable} is ${named}, which is not Node ${major}`);
  }
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return [process.execPath, ...folders.map((folder) => join(folder, "node"))].find(
    (path) => majorOf(path) === major,
  );
}
