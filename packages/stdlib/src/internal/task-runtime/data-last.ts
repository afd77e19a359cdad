/**
 * The data-last form of a hot function. Were the closure made inside that function, each data-first call would pay
 * for its scope too.
 */
export function dataLast(operation: (m: never, f: never) => unknown, f: unknown): (m: never) => unknown {
  return (m) => operation(m, f as never);
}
