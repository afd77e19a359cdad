import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A folder that lasts for the whole run, so that test files can share a tarball. */
export function setup(project) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "preface-tarballs-")));
  project.provide("tarballs", folder);
  return () => rmSync(folder, { recursive: true });
}
