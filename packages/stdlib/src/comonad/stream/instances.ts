import * as Make from "@preface/make";
import type * as Specs from "@preface/specs";
import { bind, extend, lift2, map, tailRec } from "./combine.js";
import { cons, head, pure, type StreamF } from "./core.js";
import { at } from "./read.js";

/** Streams in step: `pure` repeats, `apply` and `all` go position by position, and `join` takes the diagonal. */
export const Monad: Specs.Monad<StreamF> = /* @__PURE__ */ Make.Monad.viaPureAndBind<StreamF>({
  pure,
  bind,
  map,
  lift2,
  tailRec,
});

/** `Stream.Monad`, seen as a Functor. */
export const Functor: Specs.Functor<StreamF> = Monad;

/** `Stream.Monad`, seen as an Apply. */
export const Apply: Specs.Apply<StreamF> = Monad;

/** `Stream.Monad`, seen as an Applicative. */
export const Applicative: Specs.Applicative<StreamF> = Monad;

/** `Stream.Monad`, seen as a Bind. */
export const Bind: Specs.Bind<StreamF> = Monad;

/** The focus is the head, and its surroundings are the items to come. Its `lift2` does not zip: `Stream.lift2` does. */
export const Comonad: Specs.Comonad<StreamF> = /* @__PURE__ */ Make.Comonad.viaExtend<StreamF>({
  extract: head,
  extend,
  map,
});

/** `Stream.map`, for code that offers a conversion in each direction. */
export const Invariant: Specs.Invariant<StreamF> = /* @__PURE__ */ Make.Invariant.fromFunctor<StreamF>(Monad);

/**
 * `cons` and `at`, as operators.
 *
 * @example
 * const { "<:>": cons, ".%[]": at } = Stream.Infix;
 * at(cons(1, Stream.repeat(0)), 0); // => 1
 */
export const Infix: { readonly "<:>": typeof cons; readonly ".%[]": typeof at } = { "<:>": cons, ".%[]": at };
