import type { Ref, Watchers } from "./ref.js";
import { notify } from "./watch.js";

/** A Ref that can be written. Every change starts at one. */
export interface Cell<A> extends Ref<A> {
  readonly set: (value: A) => void;
  readonly update: (f: (value: A) => A) => void;
}

export function cell<A>(initial: A): Cell<A> {
  const watchers: Watchers = new Set();
  let value = initial;
  const set = (next: A): void => {
    if (Object.is(value, next)) return;
    value = next;
    notify(watchers);
  };
  return {
    read: (track) => {
      track(watchers);
      return value;
    },
    set,
    update: (f) => set(f(value)),
  };
}
