import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { benchFolder, node } from "./child.mjs";
import { table } from "./table.mjs";

// The same consumer, in each library's words: 100 pipelines and 100 gen blocks over a type with typed errors.
const dialects = {
  preface: {
    from: 'import { pipe, Task as M } from "preface";',
    pure: "pure",
    fail: "error",
    bind: "bind",
    dollar: "$",
  },
  effect: {
    from: 'import { Effect as M, pipe } from "effect";',
    pure: "succeed",
    fail: "fail",
    bind: "flatMap",
    dollar: "",
  },
};

const unit = ({ pure, fail, bind, dollar }, i) => `
const find${i} = (id: number) => (id > 0 ? M.${pure}({ id, name${i}: "a" }) : M.${fail}({ _tag: "Missing${i}" as const, id }));
const check${i} = (size: number) => (size < 9 ? M.${pure}(size) : M.${fail}({ _tag: "Long${i}" as const, size }));
export const piped${i} = pipe(
  M.${pure}(${i}),
  M.${bind}((id) => find${i}(id)),
  M.map((user) => user.name${i}.length),
  M.${bind}((size) => check${i}(size)),
  M.catchTag("Missing${i}", (error) => M.${pure}(error.id)),
  M.map((size) => ({ size${i}: size })),
);
export const block${i} = M.gen(function* (${dollar}) {
  const user = yield* ${dollar}(find${i}(1));
  const size = yield* ${dollar}(check${i}(user.id));
  const last = yield* ${dollar}(piped${i});
  return size + last.size${i};
});`;

// Effect cannot bind a union of a success and a failure, so both sides declare their steps' types.
const declared = (text, type) =>
  text
    .replace(
      /find(\d+) = \(id: number\)/,
      `$&: ${type}<{ id: number; name$1: string }, { _tag: "Missing$1"; id: number }>`,
    )
    .replace(/check(\d+) = \(size: number\)/, `$&: ${type}<number, { _tag: "Long$1"; size: number }>`);

function instantiations(library) {
  const folder = join(benchFolder, ".generated", library);
  mkdirSync(folder, { recursive: true });
  const dialect = dialects[library];
  const units = Array.from({ length: 100 }, (_, i) =>
    declared(unit(dialect, i), library === "effect" ? "M.Effect" : "M.Task"),
  );
  writeFileSync(join(folder, "consumer.ts"), dialect.from + units.join(""));
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "esnext",
    types: [],
    skipLibCheck: true,
    noEmit: true,
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  const report = node(join(typescript, "bin/tsc"), "-p", folder, "--extendedDiagnostics", "--singleThreaded");
  return Number(report.match(/^Instantiations:\s+(\d+)/m)[1]);
}

export function typeCheckingTable() {
  const [ours, theirs] = ["preface", "effect"].map(instantiations);
  const counts = [ours, theirs].map((count) => count.toLocaleString("en-US"));
  return table([
    ["Instantiations with preface", "With Effect", "Ours as a share"],
    [...counts, `**${(ours / theirs).toFixed(2)}**`],
  ]);
}
