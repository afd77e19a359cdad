import { aFunction, type Check, demand } from "@preface/make/internal/arguments";
import { type Show, showContents } from "./show.js";
import { type Equals, sameContents } from "./structural-equality/equals.js";

/**
 * Reads any iterable by hand. `return` closes the source, unless it has ended or was never opened. So does `throw`,
 * which always throws its own error again, so that a failure to close cannot hide that.
 */
export function* cursorOver<A>(items: Iterable<A>): Generator<A, void> {
  for (const item of items) yield item;
}

/** `equals` for a type that holds items in order. */
export function itemsEqualOf(
  where: string,
  check: Check,
): <A>(a: Iterable<A>, b: Iterable<A>, onItem?: Equals<A>) => boolean {
  return (a, b, onItem = sameContents) => {
    for (const side of [a, b]) demand(where, "each side", check, side);
    demand(where, "the comparison", aFunction, onItem);
    const others = cursorOver(b);
    try {
      for (const item of a) {
        const other = others.next();
        if (other.done || !onItem(item, other.value)) return false;
      }
      return others.next().done === true;
    } catch (error) {
      throw others.throw(error);
    } finally {
      others.return();
    }
  };
}

type ShowItems = {
  <A>(onItem: Show<A>): (items: Iterable<A>) => string;
  <A>(items: Iterable<A>, onItem?: Show<A>): string;
};

/** `show` for a type that holds items in order, in both calling forms. */
export function showItemsOf(
  where: string,
  check: Check,
  layOut: <A>(items: Iterable<A>, onItem: Show<A>) => string,
): ShowItems {
  const show = <A>(items: Iterable<A>, onItem: Show<A> = showContents): string => {
    demand(where, "items", check, items);
    demand(where, "the printer", aFunction, onItem);
    return layOut(items, onItem);
  };
  function both<A>(onItem: Show<A>): (items: Iterable<A>) => string;
  function both<A>(items: Iterable<A>, onItem?: Show<A>): string;
  function both<A>(first: Iterable<A> | Show<A>, onItem?: Show<A>): string | Show<Iterable<A>> {
    return typeof first === "function" ? (items) => show(items, first) : show(first, onItem);
  }
  return both;
}

/** Items as an array literal. */
export function inBrackets<A>(items: Iterable<A>, onItem: Show<A>): string {
  return `[${Array.from(items, (a) => onItem(a)).join(", ")}]`;
}
