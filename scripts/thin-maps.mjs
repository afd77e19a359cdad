import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decode, encode } from "@jridgewell/sourcemap-codec";
import { dist, filesUnder } from "./paths.mjs";

const startsSourceLine = ([, source, line], index, all) =>
  index === 0 || source !== all[index - 1][1] || line !== all[index - 1][2];

/**
 * Keeps the lines of the scripts' source maps, and drops the columns within a line, which would be a tenth of the
 * tarball.
 */
export function thinMaps() {
  for (const file of filesUnder(dist, /\.js\.map$/)) {
    const map = JSON.parse(readFileSync(join(dist, file), "utf8"));
    const mappings = encode(decode(map.mappings).map((segments) => segments.filter(startsSourceLine)));
    writeFileSync(join(dist, file), JSON.stringify({ ...map, mappings }));
  }
}
