/** A place in a tree of keys. The path from the root spells the arguments of one call. */
interface Place<V> {
  readonly key?: unknown;
  readonly parent?: Place<V>;
  children?: Map<unknown, Place<V>>;
  entry?: Entry<V>;
}

/** A stored value. Entries are linked in order of use, so that finding the oldest takes one step. */
interface Entry<V> {
  readonly value: V;
  readonly place: Place<V>;
  older?: Entry<V> | undefined;
  newer?: Entry<V> | undefined;
}

/** Values stored under lists of keys. */
export interface Cache<V> {
  find(keys: readonly unknown[]): { readonly value: V } | undefined;
  /** Gives a function that drops this value, and does nothing once the value has gone. */
  store(keys: readonly unknown[], value: V): () => void;
}

// A Map takes -0 for 0, though a function such as `1 / x` tells them apart.
const negativeZero = {};
const distinct = (key: unknown): unknown => (Object.is(key, -0) ? negativeZero : key);

/** A cache that drops its least recently used value when it holds more than `maxSize`. */
export function cacheOf<V>(maxSize: number): Cache<V> {
  const root: Place<V> = {};
  let oldest: Entry<V> | undefined;
  let newest: Entry<V> | undefined;
  let size = 0;

  function link(entry: Entry<V>): void {
    entry.older = newest;
    if (newest) newest.newer = entry;
    else oldest = entry;
    newest = entry;
    size++;
  }

  function unlink(entry: Entry<V>): void {
    if (entry.older) entry.older.newer = entry.newer;
    else oldest = entry.newer;
    if (entry.newer) entry.newer.older = entry.older;
    else newest = entry.older;
    entry.older = entry.newer = undefined;
    size--;
  }

  function drop(entry: Entry<V>): void {
    let place = entry.place;
    if (place.entry !== entry) return;
    unlink(entry);
    delete place.entry;
    // An empty branch would keep its keys alive, and memory would outgrow the bound.
    for (; place.parent && !place.entry && !place.children?.size; place = place.parent)
      place.parent.children?.delete(place.key);
  }

  return {
    find(keys) {
      let place: Place<V> | undefined = root;
      for (const key of keys) place = place?.children?.get(distinct(key));
      const entry = place?.entry;
      if (entry && entry !== newest) {
        unlink(entry);
        link(entry);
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
      if (place.entry) unlink(place.entry);
      const entry = { value, place };
      place.entry = entry;
      link(entry);
      if (oldest && size > maxSize) drop(oldest);
      return () => drop(entry);
    },
  };
}
