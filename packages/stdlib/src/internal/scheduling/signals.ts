import type { Check } from "@preface/make/internal/arguments";

export const aSignal: Check = {
  expected: "an AbortSignal",
  accepts: (value) =>
    typeof Object(value).aborted === "boolean" && typeof Object(value).addEventListener === "function",
};

type Watcher = (reason: unknown) => void;

/** All who watch one signal. They share a listener: Node warns at eleven, and takes linear time to add each. */
class Audience extends Set<Watcher> {
  handleEvent({ target }: Event): void {
    for (const watcher of this) watcher(Object(target).reason);
  }
}

const audiences = /* @__PURE__ */ new WeakMap<AbortSignal, Audience>();

/** Calls `watcher` if `signal` aborts from now on. Gives the function that ends the watch. */
export function watch(signal: AbortSignal, watcher: Watcher): () => void {
  const audience = audiences.get(signal) ?? new Audience();
  if (audience.size === 0) {
    audiences.set(signal, audience);
    signal.addEventListener("abort", audience);
  }
  audience.add(watcher);
  return () => {
    if (audience.delete(watcher) && audience.size === 0) signal.removeEventListener("abort", audience);
  };
}
