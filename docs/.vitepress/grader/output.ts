import inspect from "object-inspect";

// A loop that prints would otherwise flood the page, which then could not stop it.
const maxLines = 100;
const maxLength = 1000;

/** A value, much as it would be written in code. */
export const asCode = (value: unknown): string => inspect(value, { quoteStyle: "double", depth: 20 });

/** A printed or thrown value, as text. */
export function show(value: unknown): string {
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  return typeof value === "string" ? value : asCode(value);
}

/** A `console` for the learner's code, which sends lines to `print` until it is muted. */
export function capture(print: (line: string) => void): { console: Console; mute(): void } {
  let left = maxLines;
  const write = (...values: unknown[]): void => {
    if (left < 0) return;
    const line = left-- > 0 ? values.map(show).join(" ") : `Only the first ${maxLines} lines are shown.`;
    print(line.length > maxLength ? `${line.slice(0, maxLength)}…` : line);
  };
  // Chromium 156 could not terminate a worker in `while (true) write("a")`. It can when the call is through a
  // proxy, which the optimiser does not inline.
  const log = new Proxy(write, {});
  return {
    console: { ...console, log, info: log, warn: log, error: log, debug: log, dir: log, table: log },
    mute: () => {
      left = -1;
    },
  };
}
