import type { Contravariant, Functor, HKT, Invariant } from "@preface/specs";
import { invariantOf } from "../../construction/from-monad.js";
import { definition as contravariantDefinition } from "../../contravariant/contravariant.js";
import { definition } from "../../contravariant/invariant.js";
import { definition as functorDefinition } from "../../covariant/functor.js";
import { builder, coreBuilder, demandModule } from "../../mechanism/builders.js";
import { assembler } from "../../mechanism/stages.js";

/**
 * Builds an Invariant from `invmap`. It acts on the `A` slot, unless a second type argument says `"R"`, or
 * `"A" | "R"` for a type that gives through one slot and takes through the other.
 *
 * @example
 * type Codec<A> = { readonly decode: (text: string) => A; readonly encode: (a: A) => string };
 * interface CodecF extends HKT {
 *   readonly type: Codec<this["A"]>;
 * }
 * const Codec = Make.Invariant.viaInvmap<CodecF>({
 *   invmap: (codec, to, from) => ({ decode: (text) => to(codec.decode(text)), encode: (y) => codec.encode(from(y)) }),
 * });
 * const number: Codec<number> = { decode: Number, encode: String };
 * const date = Codec.invmap(number, (time) => new Date(time), (date) => date.getTime());
 * date.encode(date.decode("86400000")); // => "86400000"
 */
export const viaInvmap: <F extends HKT, S extends Invariant.Slot = "A">(
  core: Invariant.WithInvmap<F, S>,
) => Invariant<F, S> = /* @__PURE__ */ builder(definition, "viaInvmap");

/**
 * A Functor as an Invariant. It only gives values, so `from` is never called.
 *
 * @example
 * Make.Invariant.fromFunctor(List.Functor).invmap([1, 2], String, Number); // => ["1", "2"]
 */
export function fromFunctor<F extends HKT>(functor: Functor.Core<F>): Invariant<F> {
  demandModule("Make.Invariant.fromFunctor", functorDefinition, functor);
  return invariantOf(functor);
}

/**
 * A Contravariant as an Invariant on its input. It only takes values, so `to` is never called.
 *
 * @example
 * const { invmap } = Make.Invariant.fromContravariant(Order.Contravariant);
 * ["10", "9"].sort(invmap(Order.number, (n) => `${n}`, (text) => Number(text))); // => ["9", "10"]
 */
export function fromContravariant<F extends HKT>(contravariant: Contravariant.Core<F>): Invariant<F, "R"> {
  demandModule("Make.Invariant.fromContravariant", contravariantDefinition, contravariant);
  return viaInvmap<F, "R">({ invmap: (fx, _, from) => contravariant.contramap(fx, from) });
}

/**
 * The first stage of `viaInvmap`: the Core alone.
 *
 * @example
 * const Core = Make.Invariant.coreViaInvmap<List.ListF>({ invmap: (xs, to) => xs.map((x) => to(x)) });
 * Core.invmap([1], String, Number); // => ["1"]
 */
export const coreViaInvmap: <F extends HKT, S extends Invariant.Slot = "A">(
  core: Invariant.WithInvmap<F, S>,
) => Invariant.Core<F, S> = /* @__PURE__ */ coreBuilder(definition, "viaInvmap");

/**
 * The last stage: makes a module of a Core, which is an Invariant's only part.
 *
 * @example
 * const Core = Make.Invariant.coreViaInvmap<List.ListF>({ invmap: (xs, to) => xs.map((x) => to(x)) });
 * pipe([1], Make.Invariant.via({ Core }).invmap(String, Number)); // => ["1"]
 */
export const via: <F extends HKT, S extends Invariant.Slot = "A">(parts: {
  readonly Core: Invariant.Core<F, S>;
}) => Invariant<F, S> = /* @__PURE__ */ assembler(definition);
