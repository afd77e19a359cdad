import { Line, type Linked } from "../../internal/waiting-line.js";

/** A place in a tree of keys. The path from the root spells the arguments of one call. */
interface Place<V> {
  readonly key?: unknown;
  readonly parent?: Place<V>;
  children?: Map<unknown, Place<V>>;
  entry?: Entry<V>;
}

/** A stored value, and where it stands in the order of use. */
interface Entry<V> extends Linked<Entry<V>> {
  readonly value: V;
  readonly place: Place<V>;
}

/** Values stored under lists of keys. */
export interface Cache<V> {
  find(keys: readonly unknown[]): { readonly value: V } | undefined;
  /** Gives a function that drops this value, and does nothing once the value has gone. */
  store(keys: readonly unknown[], value: V): () => void;
  /** Gives whether there was a value to drop. */
  delete(keys: readonly unknown[]): boolean;
  clear(): void;
}

// A Map takes -0 for 0, though a function such as `1 / x` tells them apart.
const negativeZero = {};
const distinct = (key: unknown): unknown => (Object.is(key, -0) ? negativeZero : key);

/** A cache that drops its least recently used value when it holds more than `maxSize`. */
export function cacheOf<V>(maxSize: number): Cache<V> {
  const root: Place<V> = {};
  const byLastUse = new Line<Entry<V>>();

  function drop(entry: Entry<V>): void {
    if (!byLastUse.leave(entry)) return;
    let { place } = entry;
    delete place.entry;
    // An empty branch would keep its keys alive, and memory would outgrow the bound.
    for (; place.parent && !place.entry && !place.children?.size; place = place.parent)
      place.parent.children?.delete(place.key);
  }

  function entryAt(keys: readonly unknown[]): Entry<V> | undefined {
    let place: Place<V> | undefined = root;
    for (const key of keys) place = place?.children?.get(distinct(key));
    return place?.entry;
  }

  return {
    find(keys) {
      const entry = entryAt(keys);
      if (entry?.behind) {
        byLastUse.leave(entry);
        byLastUse.join(entry);
      }
      return entry;
    },
    store(keys, value) {
      let place = root;
      for (const key of keys.map(distinct)) {
        place.children ??= new Map();
        const child: Place<V> = place.children.get(key) ?? { key, parent: place };
        place.children.set(key, child);
        place = child;
      }
      if (place.entry) byLastUse.leave(place.entry);
      const entry: Entry<V> = { value, place, ahead: undefined, behind: undefined };
      byLastUse.join(entry);
      place.entry = entry;
      if (byLastUse.first && byLastUse.size > maxSize) drop(byLastUse.first);
      return () => drop(entry);
    },
    delete(keys) {
      const entry = entryAt(keys);
      if (entry) drop(entry);
      return entry !== undefined;
    },
    clear() {
      while (byLastUse.first) drop(byLastUse.first);
    },
  };
}
