/**
 * # Adapt a formatter
 *
 * A formatter takes a value in. Write `contramap`, which makes a formatter
 * accept another type: `f` converts the new input to the old one.
 */
import { type HKT, Make } from "preface";

type Format<A> = (input: A) => string;
interface FormatF extends HKT {
  readonly type: Format<this["R"]>;
}

export const euros: Format<number> = (n) => `€${n}`;

export const Format = Make.Contravariant.viaContramap<FormatF>({
  contramap: (format, f) => (input) => "",
});
