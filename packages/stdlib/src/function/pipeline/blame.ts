/** A stack that leads to a pipeline, and how many of the frames on top of it are the library's. */
export interface Site {
  readonly trace: Error;
  readonly depth: number;
}

/** `at name (location)` or `at location` in V8, and `name@location` in Firefox and Safari. */
const frame = /^(?:\s+at (?:.*? \(|async )?|[^@]*@)(.+:\d+:\d+)\)?$/;

/** The `file:line:column` of the first frame that is neither the library's nor the runtime's. */
function locationOf({ trace, depth }: Site): string | undefined {
  return String(trace.stack)
    .split("\n")
    .flatMap((line) => frame.exec(line)?.[1] ?? [])
    .slice(depth)
    .find((location) => !location.startsWith("node:"));
}

/** Adds a line to an error's stack that names the failed stage. A value with no stack to write to stays as it is. */
export function blame(
  error: unknown,
  pipeline: string,
  stages: readonly { name: string }[],
  index: number,
  site: Site,
): void {
  try {
    const { stack } = error as Error;
    if (typeof stack !== "string") return;
    const { name } = stages[index];
    const location = locationOf(site) ?? "<anonymous>";
    const line = `\n    at stage ${index + 1} of ${stages.length}${name && ` [${name}]`} in ${pipeline} (${location})`;
    // One error object may be thrown again and again, and its stack must not grow each time.
    if (!stack.includes(line)) (error as Error).stack = stack + line;
  } catch {
    // The error is frozen, or is no object. Failing here would hide it from the caller.
  }
}
