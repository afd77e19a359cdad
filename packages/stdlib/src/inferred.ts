// `preface/inferred`: the types in public signatures that have no other public name. Nobody imports it by hand. The
// compiler does, when it writes the declaration of `export const tap = Result.tap`. So a name here is never removed.
export type * from "@preface/make/internal/inferred";
export type * from "@preface/specs/internal";
export type { Keep, Narrow } from "./data/list/select.js";
export type { Verdict } from "./function/pipeline/settled.js";
export type { OrGuard } from "./function/predicate/or-guard.js";
export type {
  BindValue,
  Cases,
  GetOrElse,
  MapValue,
  Match,
  ToResult,
} from "./internal/error-accumulation/core.js";
export type { Show } from "./internal/show.js";
export type { Equals } from "./internal/structural-equality/equals.js";
export type { Apply, ErrorOfTap, Join, Lift2, TailRec, Tap } from "./internal/success-or-failure/chain.js";
export type { Partition, Traverse } from "./internal/success-or-failure/collect.js";
export type {
  FromNullable,
  FromOption,
  FromPredicate,
  FromPromise,
  Promised,
  TryCatch,
} from "./internal/success-or-failure/from.js";
export type { CatchTag, Filter, MapError, OrElse, TapError } from "./internal/success-or-failure/recover.js";
export type { BindAs, MapAs } from "./internal/success-or-failure/scope.js";
export type { EqualsOf, GetOr, GetOrThrow, ShowOf } from "./internal/success-or-failure/to.js";
export type { Bracket, Ensuring } from "./internal/task-runtime/resource.js";
export type { Fixed } from "./internal/types/inference.js";
export type { Class, InstanceOf, Literal as LiteralPattern } from "./internal/types/pattern.js";
