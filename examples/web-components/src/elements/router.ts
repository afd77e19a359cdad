import { cell } from "../ref/cell.js";
import { Ref } from "../ref/ref.js";

const inAddress = (): string => location.hash.slice(1) || "/";
const address = cell(inAddress());
addEventListener("hashchange", () => address.set(inAddress()));

/** The part of the address after `#`. Links and the back button change it. */
export const path: Ref<string> = address;

export function navigate(to: string): void {
  location.hash = to;
}

/** Follows the view of the current path. Routing is `bind`: the path chooses the next Ref. */
export function route<A>(views: Readonly<Record<string, Ref<A>>>, notFound: Ref<A>): Ref<A> {
  return Ref.bind(path, (now) => (Object.hasOwn(views, now) ? views[now] : notFound));
}
