import { type HKT, Make } from "preface";

type Format<A> = (input: A) => string;
interface FormatF extends HKT {
  readonly type: Format<this["R"]>;
}

export const euros: Format<number> = (n) => `€${n}`;

export const Format = Make.Contravariant.viaContramap<FormatF>({
  contramap: (format, f) => (input) => format(f(input)),
});
