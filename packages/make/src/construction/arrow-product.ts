import type * as Specs from "@preface/specs";
import type { HKT, ProductF } from "@preface/specs";

// The cores of a pair of steps. Each member works on the two halves separately.

export function semigroupoid<F extends HKT, G extends HKT>(
  F: Specs.Semigroupoid.Core<F>,
  G: Specs.Semigroupoid.Core<G>,
): Specs.Semigroupoid.WithCompose<ProductF<F, G>> {
  return { compose: (p, q) => [F.compose(p[0], q[0]), G.compose(p[1], q[1])] };
}

export function category<F extends HKT, G extends HKT>(
  F: Specs.Category.Core<F>,
  G: Specs.Category.Core<G>,
): Specs.Category.WithIdAndCompose<ProductF<F, G>> {
  return { ...semigroupoid(F, G), id: () => [F.id(), G.id()] };
}

export function arrow<F extends HKT, G extends HKT>(
  F: Specs.Arrow.Core<F>,
  G: Specs.Arrow.Core<G>,
): Specs.Arrow.WithArrowAndFst<ProductF<F, G>> {
  return {
    ...category(F, G),
    arrow: (f) => [F.arrow(f), G.arrow(f)],
    fst: (p) => [F.fst(p[0]), G.fst(p[1])],
    split: (p, q) => [F.split(p[0], q[0]), G.split(p[1], q[1])],
  };
}

export function arrowChoice<F extends HKT, G extends HKT>(
  F: Specs.ArrowChoice.Core<F>,
  G: Specs.ArrowChoice.Core<G>,
): Specs.ArrowChoice.WithLeftAndChoose<ProductF<F, G>> {
  return {
    ...arrow(F, G),
    left: (p) => [F.left(p[0]), G.left(p[1])],
    choose: (p, q) => [F.choose(p[0], q[0]), G.choose(p[1], q[1])],
  };
}

export function arrowZero<F extends HKT, G extends HKT>(
  F: Specs.ArrowZero.Core<F>,
  G: Specs.ArrowZero.Core<G>,
): Specs.ArrowZero.WithNeutral<ProductF<F, G>> {
  return {
    ...arrow(F, G),
    get neutral() {
      return [F.neutral, G.neutral] as const;
    },
  };
}

export function arrowAlt<F extends HKT, G extends HKT>(
  F: Specs.ArrowAlt.Core<F>,
  G: Specs.ArrowAlt.Core<G>,
): Specs.ArrowAlt.WithCombine<ProductF<F, G>> {
  return { ...arrow(F, G), combine: (p, q) => [F.combine(p[0], q[0]), G.combine(p[1], q[1])] };
}

export function arrowPlus<F extends HKT, G extends HKT>(
  F: Specs.ArrowPlus.Core<F>,
  G: Specs.ArrowPlus.Core<G>,
): Specs.ArrowPlus.WithCombineAndNeutral<ProductF<F, G>> {
  // A spread would read `neutral` once, and it must stay a getter.
  return Object.assign(arrowZero(F, G), arrowAlt(F, G));
}
