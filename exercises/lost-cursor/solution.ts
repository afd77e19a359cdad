import { type HKT, Make } from "preface";

type Page<A> = { items: A[]; next?: string };
interface PageF extends HKT {
  readonly type: Page<this["A"]>;
}

export const Page = Make.Functor.viaMap<PageF>({
  map: (page, f) => ({
    ...page,
    items: page.items.map((item) => f(item)),
  }),
});
