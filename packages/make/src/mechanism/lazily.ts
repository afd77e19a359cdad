/** Builds a module when it is first asked for, and gives that one from then on. */
export function lazily<T extends object>(build: () => T): () => T {
  let built: T | undefined;
  return () => (built ??= build());
}
