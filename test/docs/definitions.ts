import { join } from "node:path";
import { filesUnder } from "../../docs/.vitepress/site/paths.js";
import { root } from "../support/project.js";

const specs = filesUnder(join(root, "packages/specs/src")).filter((file) => /\/(?!index)/.test(file));
const make = join(root, "packages/make/src");

// The builders mirror the folders and file names of the specs.
const modules = await Promise.all(
  filesUnder(make)
    .filter((file) => specs.includes(file))
    .map((file) => import(join(make, file))),
);

/** What the builders know of each abstraction. */
export const definitions = [...new Set(modules.flatMap(Object.values))].filter((value) => value.derive);
