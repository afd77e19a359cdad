/**
 * # The missing second page
 *
 * Customers see only the first page of the shop, ever since someone mapped
 * prices over it. Press Run, read the law that breaks, and mend `map`.
 */
import { type HKT, Make } from "preface";

type Page<A> = { items: A[]; next: string | null };
interface PageF extends HKT {
  readonly type: Page<this["A"]>;
}

export const Page = Make.Functor.viaMap<PageF>({
  map: (page, f) => ({
    items: page.items.map((item) => f(item)),
    next: null,
  }),
});
