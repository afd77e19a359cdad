/** What one item turns into on its way to the reader. */
type Expand<A, B> = (item: A) => Iterable<B>;

/** Sets up one reading. A call of `stop` says that no more items are wanted from the source. */
type Start<A, B> = (stop: () => void) => Expand<A, B>;

/**
 * How to produce the items of a sequence. Generators that wrap one another would use a stack frame for each
 * layer, and pass each item through all of them. As data, the layers can be run by the one loop in `read`.
 */
type Recipe =
  | { readonly _tag: "One"; readonly item: unknown }
  | { readonly _tag: "Concat"; readonly first: Iterable<unknown>; readonly second: Iterable<unknown> }
  | { readonly _tag: "Through"; readonly source: Iterable<unknown>; readonly start: Start<never, unknown> };

export class LazySeq<A> implements Iterable<A> {
  readonly recipe: Recipe;

  constructor(recipe: Recipe) {
    this.recipe = recipe;
  }

  [Symbol.iterator](): Iterator<A> {
    // A recipe forgets the types of its layers; those who build one only ever join layers whose types fit.
    return read(this) as Iterator<A>;
  }
}

/** Replaces each item of `source` with some items. `map`, `filter`, `bind` and `take` are all cases of this. */
export function through<A, B>(source: Iterable<A>, start: Start<A, B>): Iterable<B> {
  return new LazySeq({ _tag: "Through", source, start });
}

/** The layers that an item has yet to pass, nearest first. */
type Layers = { readonly expand: Expand<never, unknown>; readonly next: Layers } | undefined;

/** What is left to do. The last is done first. */
type Work =
  | { readonly _tag: "Open"; readonly source: Iterable<unknown>; readonly layers: Layers }
  | { readonly _tag: "Pull"; readonly iterator: Iterator<unknown>; readonly layers: Layers }
  | { readonly _tag: "Stop"; readonly height: number };

/** Sources that are their own iterator, such as a running generator, and that have been opened. */
const spent = /* @__PURE__ */ new WeakSet<object>();

function iteratorOf(source: Iterable<unknown>): Iterator<unknown> {
  const iterator = source[Symbol.iterator]();
  if (!Object.is(iterator, source)) return iterator;
  if (spent.has(iterator)) {
    throw new TypeError(
      "Seq: this source can be read only once, and it has been. Write Seq.defer(() => makeSource()) to get a new one for each reading",
    );
  }
  spent.add(iterator);
  return iterator;
}

/** Drops the work above `height`. Every open source there is closed, even if one throws; gives what they threw. */
function abandon(pending: Work[], height: number): unknown[] {
  const errors: unknown[] = [];
  for (const work of pending.splice(height).reverse()) {
    try {
      if (work._tag === "Pull") work.iterator.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  return errors;
}

function closeDownTo(pending: Work[], height: number): void {
  const errors = abandon(pending, height);
  if (errors.length > 0) throw errors[0];
}

const nothing: unique symbol = /* @__PURE__ */ Symbol();

/** Follows `source` as far as it can go. It gives an item that has passed every layer, or leaves work pending. */
function open(pending: Work[], from: Iterable<unknown>, above: Layers): unknown {
  let source = from;
  let layers = above;
  while (source instanceof LazySeq) {
    const recipe: Recipe = source.recipe;
    if (recipe._tag === "One") {
      if (!layers) return recipe.item;
      source = layers.expand(recipe.item as never);
      layers = layers.next;
    } else if (recipe._tag === "Concat") {
      pending.push({ _tag: "Open", source: recipe.second, layers });
      source = recipe.first;
    } else {
      // While this layer handles an item, all the work above this height belongs to its source.
      const height = pending.length;
      layers = { expand: recipe.start(() => pending.push({ _tag: "Stop", height })), next: layers };
      source = recipe.source;
    }
  }
  pending.push({ _tag: "Pull", iterator: iteratorOf(source), layers });
  return nothing;
}

function perform(pending: Work[], work: Work): unknown {
  if (work._tag === "Open") return open(pending, work.source, work.layers);
  if (work._tag === "Stop") {
    closeDownTo(pending, work.height);
    return nothing;
  }
  const next = work.iterator.next();
  if (next.done) return nothing;
  pending.push(work);
  const { layers } = work;
  return layers ? open(pending, layers.expand(next.value as never), layers.next) : next.value;
}

/** Reads any iterable, in constant stack. However the reading ends, every source that is open gets closed. */
function* read(source: Iterable<unknown>): Generator<unknown, void> {
  const pending: Work[] = [{ _tag: "Open", source, layers: undefined }];
  try {
    for (let work = pending.pop(); work; work = pending.pop()) {
      const item = perform(pending, work);
      if (item !== nothing) yield item;
    }
  } catch (error) {
    // As in `for…of`, an error while closing does not hide the error that caused it.
    abandon(pending, 0);
    throw error;
  } finally {
    closeDownTo(pending, 0);
  }
}
