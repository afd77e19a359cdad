import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf } from "expect-type";
import type * as E from "fp-ts/lib/Either.js";
import type * as O from "fp-ts/lib/Option.js";
import { type Either, type Option, Validate } from "preface";

expectTypeOf<Option<number>>().toEqualTypeOf<O.Option<number>>();
expectTypeOf<Either<string, number>>().toEqualTypeOf<E.Either<string, number>>();

declare const standard: StandardSchemaV1<string, number>;
expectTypeOf(Validate.fromSchema(standard)("1")).toEqualTypeOf<Validate<number, Validate.Issue>>();
expectTypeOf(Validate.fromSchemaAsync(standard)("1")).toEqualTypeOf<Promise<Validate<number, Validate.Issue>>>();

const ours = Validate.toSchema((input) => (typeof input === "string" ? Validate.valid(input) : Validate.error("no text")));
expectTypeOf(ours).toExtend<StandardSchemaV1<unknown, string>>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof ours>>().toEqualTypeOf<string>();
// @ts-expect-error a number is no issue, so toIssue is needed
Validate.toSchema(() => Validate.error(404));
