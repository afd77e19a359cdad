import { readFileSync } from "node:fs";
import { BaseSequencer } from "vitest/node";

const needsSite = ({ moduleId }) => readFileSync(moduleId, "utf8").includes("/support/site.js");

/** One file starts the build of the site. The others that need it go last, so that no worker idles meanwhile. */
export class SiteFirst extends BaseSequencer {
  override async sort(files) {
    const sorted = await super.sort(files);
    const waiting = sorted.filter(needsSite);
    return [...waiting.slice(0, 1), ...sorted.filter((file) => !waiting.includes(file)), ...waiting.slice(1)];
  }
}
