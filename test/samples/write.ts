import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as preface from "preface";
import { withClaimsChecked } from "./claims.js";

/** A doc comment's sample may use the root exports, `Laws` and `fc` as they are. A page imports what it uses. */
function importsFor(code) {
  const mentions = (name) => new RegExp(`\\b${name}\\b`).test(code);
  const declares = (name) =>
    new RegExp(`^(const|function|class|type|interface) ${name}\\b|^import .*\\b${name}\\b`, "m").test(code);
  const wanted = (name) => mentions(name) && !declares(name);
  const names = [...Object.keys(preface), "HKT", "Kind"]
    .filter(wanted)
    .map((name) => (name in preface ? name : `type ${name}`));
  const laws = wanted("Laws") ? 'import * as Laws from "preface/laws";' : "";
  return `import { ${names.join(", ")} } from "preface";${laws}${wanted("fc") ? 'import * as fc from "fast-check";' : ""}`;
}

/**
 * Writes each sample into `folder`, as a module that checks its own claims with the `expect` of the package
 * `assertions`. It gives each sample's place in the repository, and the path of its module.
 */
export function writeSamples(files, folder, assertions) {
  writeFileSync(
    join(folder, "claims.ts"),
    `import { expect } from "${assertions}";
    export const gives = (actual: unknown, claimed: unknown) => expect(actual).toStrictEqual(claimed);
    export const throws = (f: () => Promise<unknown>, text: string) => expect(f()).rejects.toThrow(text);`,
  );
  const claims = 'import * as __claims from "./claims.js";';
  return files.flatMap(({ file, isPage, samples }) =>
    samples.map(({ line, code }) => {
      const where = `${file}:${line}`;
      const path = join(folder, `${where.replace(/[^\w.-]/g, "_")}.ts`);
      writeFileSync(path, `${claims}${isPage ? "" : importsFor(code)}\n${withClaimsChecked(code, where)}\n`);
      return { where, path };
    }),
  );
}
