import { expectTypeOf } from "expect-type";
import { Match, type Option, Pipeline, Predicate, pipe, type Result } from "preface";

type Circle = { _tag: "Circle"; radius: number };
type Square = { _tag: "Square"; side: number };
type Point = { _tag: "Point" };
type Shape = Circle | Square | Point;
declare const shape: Shape;
declare const shapes: Shape[];

expectTypeOf(Match.tag(shape, { Circle: (c) => c.radius, Square: (s) => `${s.side}`, Point: () => null })).toEqualTypeOf<number | string | null>();
expectTypeOf(Match.tag(shape, { Circle: (c) => c.radius, _: (other) => other })).toEqualTypeOf<number | Square | Point>();
expectTypeOf(Match.tag(shape, { _: (other) => other, Circle: (c) => c.radius })).toEqualTypeOf<number | Square | Point>();
expectTypeOf(pipe(shape, Match.tag({ Circle: (c) => c.radius, _: (other) => other }))).toEqualTypeOf<number | Square | Point>();
expectTypeOf(Pipeline.pipe(Promise.resolve(shape), Match.tag({ Circle: (c) => c.radius, _: () => null }))).toEqualTypeOf<Promise<number | null>>();
expectTypeOf(shapes.map(Match.tag({ Circle: (c) => c.radius, Square: (s) => s.side, Point: () => 0 }))).toEqualTypeOf<number[]>();
// @ts-expect-error Point is missing
Match.tag(shape, { Circle: (c) => c.radius, Square: () => 1 });
// @ts-expect-error Point is missing
pipe(shape, Match.tag({ Circle: () => 1, Square: () => 1 }));
// @ts-expect-error a misspelt tag does not hide behind the fallback
Match.tag(shape, { Cirlce: () => 1, _: () => 0 });
// @ts-expect-error a case is a function
Match.tag(shape, { Circle: 1, _: () => 0 });

// A matcher that is built away from any value.
export const annotated: (shape: Shape) => number = Match.tag({ Circle: (c) => c.radius, Square: (s) => s.side, Point: () => 0 });
expectTypeOf(Match.over<Shape>().tag({ Circle: (c) => c.radius, _: (other) => other._tag })).toEqualTypeOf<(value: Shape) => number | "Square" | "Point">();
// @ts-expect-error Point is missing
export const partial: (shape: Shape) => number = Match.tag({ Circle: () => 1, Square: () => 2 });
// @ts-expect-error a handler gives a string
export const mistyped: (shape: Shape) => number = Match.tag({ Circle: () => "a", _: () => 2 });
// @ts-expect-error Point is missing
Match.over<Shape>().tag({ Circle: () => 1, Square: () => 2 });
// @ts-expect-error nothing says which tags there are, so these cannot be all
Match.tag({ Circle: () => 1 });

// One member with two tags, and two members with one.
declare const overlapping: { _tag: "A" | "B"; n: number } | { _tag: "C"; text: string } | { _tag: "C"; text: null };
expectTypeOf(Match.tag(overlapping, { A: (a) => a.n, B: (b) => b.n, C: (c) => c.text })).toEqualTypeOf<number | string | null>();

export function okFirst<A, E>(result: Result<A, E>): A | E {
  return Match.tag(result, { Ok: (ok) => ok.value, Error: (failure) => failure.error });
}
export function errorFirst<A, E>(result: Result<A, E>): A | E {
  return pipe(result, Match.tag({ Error: (failure) => failure.error, Ok: (ok) => ok.value }));
}
export function orNull<A>(option: Option<A>): A | null {
  return Match.tag(option, { None: () => null, _: (some) => some.value });
}

type Reply = { status: 200; ok: true; body: string } | { status: 404; ok: false };
declare const reply: Reply;
expectTypeOf(Match.by(reply, "status", { 200: (found) => found.body, 404: () => null })).toEqualTypeOf<string | null>();
expectTypeOf(pipe(reply, Match.by("ok", { true: (found) => found.body, false: (lost) => lost.status }))).toEqualTypeOf<string | 404>();
expectTypeOf(Match.over<Reply>().by("status", { 404: () => null, _: (found) => found.body })).toEqualTypeOf<(value: Reply) => string | null>();
// @ts-expect-error 404 is missing
Match.by(reply, "status", { 200: () => 1 });
// @ts-expect-error not every member has a body
Match.by(reply, "body", { _: () => 1 });

// Labels that can be any string need a fallback.
declare const event: { type: string; at: Date };
expectTypeOf(Match.by(event, "type", { click: (click) => click.at, _: (other) => other.at })).toEqualTypeOf<Date>();
// @ts-expect-error `_` is missing
Match.by(event, "type", { click: () => 1 });

declare const input: string | number | Date | number[] | null;
expectTypeOf(
  Match.first(input, [
    Match.is(null, (nothing) => nothing),
    Match.is(String, (text) => text.length > 0),
    Match.is(Date, (date) => date.getTime()),
    Match.is(Array, (items) => items),
    Match.when(Predicate.is(Number), (n) => n.toFixed()),
  ]),
).toEqualTypeOf<null | boolean | number | number[] | string>();
expectTypeOf(pipe(shape, Match.first([Match.when((s) => s._tag.length > 5, () => null), Match.otherwise((s) => s)]))).toEqualTypeOf<Shape | null>();
expectTypeOf(Match.over<number>().first([Match.is(0, () => null), Match.when((n) => n > 0, (n) => n.toFixed())])).toEqualTypeOf<(value: number) => string | null>();
// @ts-expect-error the test is for strings
Match.first(1, [Match.when((text: string) => text === "", () => 1)]);
// @ts-expect-error an object is no pattern
Match.is({ a: 1 }, () => 1);
