import * as Either from "./either.js";
import * as List from "./list.js";
import * as Option from "./option.js";
import * as Result from "./result.js";

// Each of these names is both a module and its type.
type Either<L, R> = Either.Either<L, R>;
type List<A> = List.List<A>;
type Option<A> = Option.Option<A>;
type Result<A, E = never> = Result.Result<A, E>;

export * as Fun from "./fun.js";
export { flow, identity, pipe } from "./fun.js";
export * as Make from "./make.js";
export * as Monoids from "./monoids.js";
export type { HKT, Kind } from "./specs.js";
export * as Specs from "./specs.js";
export { Either, List, Option, Result };
