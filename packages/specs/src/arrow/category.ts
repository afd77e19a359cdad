import type { HKT, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";
import type { Semigroupoid } from "./semigroupoid.js";

/**
 * A Semigroupoid with a step that changes nothing.
 *
 * Laws: `compose(p, id()) = p` and `compose(id(), p) = p`.
 */
export interface Category<F extends HKT> extends Members<F> {
  readonly Core: Category.Core<F>;
  readonly Operation: Category.Operation<F>;
  readonly Infix: Category.Infix<F>;
}
type Members<F extends HKT> = Category.Core<F> &
  Category.Operation<F> &
  Category.Infix<F> &
  Category.DataLast<F>;

export declare namespace Category {
  interface Core<F extends HKT> extends Semigroupoid.Core<F> {
    /** The step whose output is its input. */
    id<A>(): Kind<F, A, never, A>;
  }
  interface Operation<F extends HKT> extends Semigroupoid.Operation<F> {}
  interface Infix<F extends HKT> extends Semigroupoid.Infix<F> {}
  interface DataLast<F extends HKT> extends Semigroupoid.DataLast<F> {}
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Semigroupoid.Supplied<F>, Pick<Core<F>, "id"> {}
  interface WithIdAndCompose<F extends HKT> extends Needs<Supplied<F>, "id" | "compose"> {}
  interface WithId<F extends HKT> extends Needs<Supplied<F>, "id"> {}
}
