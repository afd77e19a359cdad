import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a program to its end. It never rejects: the caller asserts on `code` and `output`. */
export function run(command, args, options = {}) {
  return new Promise((resolve) => {
    execFile(command, args, { cwd: root, maxBuffer: 1e8, ...options }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? 1) : 0, stdout, output: stdout + stderr }),
    );
  });
}

/** The environment of a user's shell: none of the settings that the package manager gave this test run. */
const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm|pnpm)_(?!config_(registry|cache|userconfig))|^NODE_PATH$|^NODE_ENV$|^VITEST|^TSX_/i.test(name),
  ),
);

/** Runs a program that must succeed, and gives what it printed. */
export async function succeed(command, args, cwd) {
  const { code, stdout, output } = await run(command, args, { cwd, env: cleanEnv });
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${output}`);
  return stdout;
}

/** Runs the compiler of the package `typescript`, or of one of its aliases for another version. */
export function tsc(args, { compiler = "typescript", cwd = root } = {}) {
  const home = dirname(createRequire(import.meta.url).resolve(`${compiler}/package.json`));
  const command = ["--max-semi-space-size=128", join(home, "bin/tsc"), "--pretty", "false"];
  return run(process.execPath, [...command, ...args], { cwd });
}
