import type { Ref, Watchers } from "./ref.js";

export type Stop = () => void;

const due: Watchers = new Set();
let busy = false;

/** Does `work`, and then runs the watchers that are due. A change made by a watcher waits for it to end. */
function settle(work: () => void): void {
  if (busy) {
    work();
    return;
  }
  busy = true;
  try {
    work();
    for (const watcher of due) {
      due.delete(watcher);
      watcher();
    }
  } finally {
    busy = false;
  }
}

export function notify(watchers: Watchers): void {
  settle(() => {
    for (const watcher of watchers) due.add(watcher);
  });
}

/** Calls `listener` with the value of `ref`: now, and each time that it changes. */
export function watch<A>(ref: Ref<A>, listener: (value: A) => void): Stop {
  const cells = new Set<Watchers>();
  let last: { value: A } | undefined;

  function stop(): void {
    for (const cell of cells) cell.delete(refresh);
    cells.clear();
    due.delete(refresh);
  }

  function refresh(): void {
    stop();
    const value = ref.read((cell) => cells.add(cell.add(refresh)));
    if (last && Object.is(last.value, value)) return;
    last = { value };
    listener(value);
  }

  settle(refresh);
  return stop;
}
