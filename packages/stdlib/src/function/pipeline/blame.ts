/** A stack that leads to a pipeline, and how many of the frames on top of it are the library's. */
export interface Site {
  readonly trace: Error;
  readonly depth: number;
  /** The library's async functions, which show further down when they await the pipeline. */
  readonly awaiting?: readonly { name: string }[];
}

/** `at name (location)` or `at location` in V8, and `name@location` in Firefox and Safari. */
const frame = /^(?:\s+at (?:.*? \(|async )?|[^@]*@)(.+:\d+:\d+)\)?$/;

/** The `file:line:column` of the first frame that is neither the library's nor the runtime's. */
function locationOf({ trace, depth, awaiting = [] }: Site): string | undefined {
  return String(trace.stack)
    .split("\n")
    .filter((line) => !awaiting.some(({ name }) => line.includes(`at async ${name} (`)))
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
    // After a wait, the stack may no longer lead to the pipeline, and then only these names tell which it was.
    const names = stages.map(({ name }, at) => (at === index ? `>${name || "_"}<` : name || "_")).join(", ");
    const location = locationOf(site) ?? "<anonymous>";
    const line = `\n    at stage ${index + 1} of ${pipeline} [${names}] (${location})`;
    // One error object may be thrown again and again, and its stack must not grow each time.
    if (!stack.includes(line)) (error as Error).stack = stack + line;
  } catch {
    // The error is frozen, or is no object. Failing here would hide it from the caller.
  }
}
