import type { Arbitrary } from "fast-check";
import { builtIn, sketch } from "./compare.js";
import { tableOf } from "./generated.js";

/** How to look at a generated value of the type under test. */
interface Watcher {
  readonly observe: (subject: never) => unknown;
  /** Whether what it sees would mean something in a report. */
  readonly shown: boolean;
}

const watchers = new WeakMap<object, Watcher>();

/** Lets the runner see `subject` as `observe` does: to show it, and to tell whether a member changed it. */
export function watch<T>(subject: T, observe: (subject: T) => unknown, shown = true): T {
  if (Object(subject) !== subject) return subject;
  watchers.set(subject as object, { observe, shown });
  // A law need not use every input, and an unused rejection would end the process.
  if (builtIn(subject) === "Promise") Promise.resolve(subject).catch(() => undefined);
  return subject;
}

/** Generates values that are `watch`ed. */
export function reportedThrough<T>(subjects: Arbitrary<T>, observe: (subject: T) => unknown): Arbitrary<T> {
  return subjects.map((subject) => watch(subject, observe));
}

/** What `observe` made of one value. */
export type Sighting = { readonly seen: unknown; readonly shown: boolean } | { readonly thrown: unknown };

/** All that can be seen of an input. */
export interface Look {
  /** It changes when the input does, but not when a cache that `observe` cannot see is filled. */
  readonly text: string;
  /** Each value of the type under test that the input is, holds or can return. */
  readonly sightings: ReadonlyMap<object, Sighting>;
}

export async function look(input: unknown): Promise<Look> {
  const found = new Set<object>();
  const textOf = (value: unknown, self?: object): string =>
    sketch(value, (object) => {
      const table = tableOf(object);
      if (table) return textOf(table.outputs);
      if (object === self || !watchers.has(object)) return undefined;
      found.add(object);
      return "_";
    });
  let text = textOf(input);
  const sightings = new Map<object, Sighting>();
  // The set grows as values are found inside others. One at a time: observing may run effects that share a log.
  for (const subject of found) {
    const { observe, shown } = watchers.get(subject) as Watcher;
    try {
      const seen = await observe(subject as never);
      sightings.set(subject, { seen, shown });
      text += textOf(seen, subject);
    } catch (thrown) {
      sightings.set(subject, { thrown });
    }
  }
  return { text, sightings };
}
