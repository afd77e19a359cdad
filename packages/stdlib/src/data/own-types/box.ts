import * as Make from "@preface/make";
import { type Check, demand } from "@preface/make/internal/arguments";
import type * as Specs from "@preface/specs";
import type { HKT } from "@preface/specs";
import { hasTag } from "../../internal/success-or-failure/outcome.js";

/** One value in a wrapper. */
export interface Box<A> {
  readonly _tag: "Box";
  readonly value: A;
}

/** Box, for `Make` and `Kind`. */
export interface BoxF extends HKT {
  readonly type: Box<this["A"]>;
}

type Innermost<A> = 0 extends 1 & A ? A : A extends Box<infer B> | Specs.Some<infer B> ? Innermost<B> : A;

/** The type of `Data.Box`. */
export interface BoxModule extends Specs.Monad<BoxF> {
  /**
   * The value inside any nest of Boxes and Somes. A None is a value like any other. `join` opens one Box.
   *
   * @example
   * Data.Box.flatten(Data.box(Data.box(Option.some(1)))); // => 1
   */
  flatten<A>(nest: Box<A> | Specs.Some<A>): Innermost<A>;
  flatten<A>(nest: Specs.Option<A>): Innermost<A> | Specs.None;
}

/**
 * Puts a value in a Box.
 *
 * @example
 * Data.box(1); // => { _tag: "Box", value: 1 }
 */
export function box<A>(value: A): Box<A> {
  return { _tag: "Box", value };
}

/**
 * Whether an unknown value is a Box.
 *
 * @example
 * Data.isBox(JSON.parse('{ "_tag": "Box", "value": 1 }')); // => true
 */
export function isBox(value: unknown): value is Box<unknown> {
  return hasTag(value, "Box");
}

const aBox: Check = { expected: "a Box", accepts: isBox };
const isLayer = (value: unknown): value is { readonly value: unknown } =>
  isBox(value) || hasTag(value, "Some");
const aNest: Check = {
  expected: "a Box or an Option",
  accepts: (value) => isLayer(value) || hasTag(value, "None"),
};

function checked<A>(what: string, m: Box<A>): Box<A> {
  demand("Data.Box", what, aBox, m);
  return m;
}

function flatten(nest: unknown): never {
  demand("Data.Box.flatten", "nest", aNest, nest);
  let inner = nest;
  while (isLayer(inner)) inner = inner.value;
  // The compiler cannot follow a loop that peels a type.
  return inner as never;
}

function boxModule(): BoxModule {
  const monad = Make.Monad.viaPureAndBind<BoxF>({
    pure: box,
    bind: (m, f) => checked("what f gives", f(checked("the argument", m).value)),
    singleShot: true,
  });
  return { ...monad, flatten };
}

/**
 * The functions on a Box: `map`, `bind`, `gen` and the rest of what `Make` derives, and `flatten`.
 *
 * @example
 * Data.Box.map(Data.box(1), (n) => n + 100); // => Data.box(101)
 * Data.Box.flatten(Data.box(Option.some(Data.box(20)))); // => 20
 */
export const Box: BoxModule = /* @__PURE__ */ boxModule();
