import { aFunction, twoForms } from "@preface/make/internal/arguments";

/** A verdict `V` on two values. An Order and an Equivalence are both one. */
export type Relation<A, V> = (a: A, b: A) => V;

/** The `contramap` of the module `name`, in both calling forms. */
export function contramapOf<V>(name: string): (...args: unknown[]) => never {
  return twoForms<<X, A>(relation: Relation<X, V>, f: (a: A) => X) => Relation<A, V>>(
    `${name}.contramap`,
    { [name.toLowerCase()]: aFunction, f: aFunction },
    (relation, f) => (a, b) => relation(f(a), f(b)),
  );
}
