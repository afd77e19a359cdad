import type { Choice, Closed, HKT, Kind, Profunctor, Strong } from "@preface/specs";
import { aFunction, anything } from "../mechanism/checks.js";
import type { Definition } from "../mechanism/definition.js";
import { twoForms } from "../mechanism/two-forms.js";
import { fromBuilder, withStepsThatAre } from "./from.js";

// The cores of one step followed by another. An adapter goes on the outer ends; the rest is done to both steps.

type Composed<F extends HKT, G extends HKT> = Profunctor.Composed<F, G>;

function link<F extends HKT, G extends HKT, In, Mid, Out, E>(
  first: Kind<F, Mid, E, In>,
  second: Kind<G, Out, E, Mid>,
): Profunctor.Linked<F, G, In, Out, E> {
  return (use) => use(first, second);
}

export function profunctor<F extends HKT, G extends HKT>(
  F: Profunctor.Core<F>,
  G: Profunctor.Core<G>,
): Profunctor.WithDimap<Composed<F, G>> {
  return { dimap: (linked, pre, post) => linked((p, q) => link(F.contramapFst(p, pre), G.mapSnd(q, post))) };
}

export function strong<F extends HKT, G extends HKT>(
  F: Strong.Core<F>,
  G: Strong.Core<G>,
): Strong.WithDimapAndFst<Composed<F, G>> {
  return { ...profunctor(F, G), fst: (linked) => linked((p, q) => link(F.fst(p), G.fst(q))) };
}

export function choice<F extends HKT, G extends HKT>(
  F: Choice.Core<F>,
  G: Choice.Core<G>,
): Choice.WithDimapAndLeft<Composed<F, G>> {
  return { ...profunctor(F, G), left: (linked) => linked((p, q) => link(F.left(p), G.left(q))) };
}

export function closed<F extends HKT, G extends HKT>(
  F: Closed.Core<F>,
  G: Closed.Core<G>,
): Closed.WithDimapAndClosed<Composed<F, G>> {
  return { ...profunctor(F, G), closed: (linked) => linked((p, q) => link(F.closed(p), G.closed(q))) };
}

/** A `composition` builder. Its module also has `link`, which makes values of the type. `T` is its signature. */
export function compositionBuilder<T>(definition: Definition, coreOf: (F: never, G: never) => object): T {
  const build = fromBuilder<(F: unknown, G: unknown) => object>(
    `Make.${definition.name}.composition`,
    withStepsThatAre(aFunction, definition),
    [definition, definition],
    coreOf,
  );
  const linking = {
    link: twoForms<typeof link>(`${definition.name}.link`, { first: anything, second: anything }, link),
  };
  return ((F: unknown, G: unknown) => Object.assign(build(F, G), linking)) as T;
}
