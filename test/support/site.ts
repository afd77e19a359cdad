import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { root, run } from "./project.js";

const sites = join(root, "test/.generated/sites");

/** When the process began, where the system tells. A container hands out the same ids at every start. */
function startOf(pid: number): string {
  const stat = `/proc/${pid}/stat`;
  return existsSync(stat) ? readFileSync(stat, "utf8").split(") ")[1].split(" ")[19] : "";
}

// The workers of one test run share nothing but their parent process, so it names the run's folder.
const folder = join(sites, `${process.ppid}-${startOf(process.ppid)}`);
const site = join(folder, "site");
const claim = join(folder, "claim");
const outcome = join(folder, "outcome.json");

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

function forgetEndedRuns(): void {
  for (const name of readdirSync(sites)) {
    if (!isRunning(Number.parseInt(name, 10))) rmSync(join(sites, name), { recursive: true, force: true });
  }
}

/** Making a folder either succeeds or finds it there, so exactly one worker is told yes. */
function isFirstToAsk(): boolean {
  mkdirSync(folder, { recursive: true });
  return mkdirSync(claim, { recursive: true }) !== undefined;
}

async function build(): Promise<void> {
  forgetEndedRuns();
  // With the test runner's NODE_ENV, Vue would load its slower development build.
  const env = { ...process.env, NODE_ENV: "production" };
  // The build makes much short-lived garbage, and more room for it saves a tenth of the time.
  const flags = ["--max-semi-space-size=128", "--import", "tsx"];
  const result = await run(process.execPath, [...flags, "docs/.vitepress/run.ts", "build", site], { env });
  writeFileSync(`${outcome}.part`, JSON.stringify(result));
  renameSync(`${outcome}.part`, outcome);
}

/** The folder of the built documentation site. The first caller in a test run builds it, and the others wait. */
export async function builtSite(): Promise<string> {
  if (isFirstToAsk()) await build();
  while (!existsSync(outcome)) await pause(200);
  const { code, output } = JSON.parse(readFileSync(outcome, "utf8"));
  if (code !== 0) throw new Error(`The site did not build:\n${output}`);
  return site;
}
