import { expectTypeOf } from "expect-type";
import { Predicate, pipe } from "preface";

const { is, isDefined, isNonNullable, hasProperty, negate, and, or } = Predicate;

class Dog {
  readonly barks = true;
}
declare const anything: unknown[];
declare const mixed: (string | number | null | undefined)[];
declare const numbers: number[];
declare const isEven: Predicate<number>;

expectTypeOf(anything.filter(is(String))).toEqualTypeOf<string[]>();
expectTypeOf(anything.filter(is(BigInt))).toEqualTypeOf<bigint[]>();
expectTypeOf(anything.filter(is(Dog))).toEqualTypeOf<Dog[]>();
expectTypeOf(anything.filter(is(Date))).toEqualTypeOf<Date[]>();
expectTypeOf(anything.filter(is(RangeError))).toEqualTypeOf<RangeError[]>();
expectTypeOf(anything.filter(is(42))).toEqualTypeOf<42[]>();
expectTypeOf(anything.filter(is(true))).toEqualTypeOf<true[]>();
expectTypeOf(mixed.filter(is(Number))).toEqualTypeOf<number[]>();
expectTypeOf(mixed.filter(isDefined)).toEqualTypeOf<(string | number | null)[]>();
expectTypeOf(mixed.filter(isNonNullable)).toEqualTypeOf<(string | number)[]>();
// @ts-expect-error an object is no pattern
is({ a: 1 });

// Both branches narrow, but failing a test for some unknown string does not rule out every string.
declare const value: string | number;
declare const someText: string;
if (is(value, String)) expectTypeOf(value).toEqualTypeOf<string>();
else expectTypeOf(value).toEqualTypeOf<number>();
if (!is(value, someText)) expectTypeOf(value).toEqualTypeOf<string | number>();

declare const reply: unknown;
if (hasProperty(reply, "id")) expectTypeOf(reply.id).toBeUnknown();
type Circle = { radius: number };
type Square = { side: number };
declare const shape: Circle | Square;
declare const shapes: (Circle | Square)[];
if (hasProperty(shape, "radius")) expectTypeOf(shape.radius).toEqualTypeOf<number>();
else expectTypeOf(shape).toEqualTypeOf<Square>();
expectTypeOf(shapes.filter(hasProperty("side")).map((square) => square.side)).toEqualTypeOf<number[]>();

// The combinators keep narrowing.
expectTypeOf(mixed.filter(negate(is(String)))).toEqualTypeOf<(number | null | undefined)[]>();
expectTypeOf(anything.filter(or(is(String), is(Number)))).toEqualTypeOf<(string | number)[]>();
expectTypeOf(mixed.filter(negate(or(is(null), is(undefined))))).toEqualTypeOf<(string | number)[]>();
expectTypeOf(anything.filter(and(is(String), (text) => text.length > 0))).toEqualTypeOf<string[]>();
expectTypeOf(anything.filter(and(is(Number), isEven))).toEqualTypeOf<number[]>();
expectTypeOf(anything.filter(and(is(Number), is(42)))).toEqualTypeOf<42[]>();
expectTypeOf(anything.filter(and(is(Dog), hasProperty("name"))).map((dog) => [dog.barks, dog.name] as const)).toEqualTypeOf<(readonly [true, unknown])[]>();
expectTypeOf(mixed.filter(and(isNonNullable, negate(is(String))))).toEqualTypeOf<number[]>();
expectTypeOf(mixed.filter(negate(isNonNullable))).toEqualTypeOf<(null | undefined)[]>();
expectTypeOf(anything.filter(pipe(is(String), or(is(Number))))).toEqualTypeOf<(string | number)[]>();
expectTypeOf(anything.filter(pipe(is(String), and((text) => text.length > 0)))).toEqualTypeOf<string[]>();
expectTypeOf(anything.filter(pipe(is(Number), and(isEven)))).toEqualTypeOf<number[]>();

// Plain tests stay plain, and take their input from where they are used.
expectTypeOf(negate(isEven)).toEqualTypeOf<Predicate<number>>();
expectTypeOf(pipe(isEven, and((n) => n > 0), or((n) => n === 1))).toEqualTypeOf<Predicate<number>>();
expectTypeOf(numbers.filter(and((n) => n > 0, (n) => n < 9))).toEqualTypeOf<number[]>();
expectTypeOf(numbers.filter(or(isEven, is(1)))).toEqualTypeOf<number[]>();
// @ts-expect-error a string cannot be even
["a"].filter(and(is(String), isEven));
expectTypeOf(pipe(isEven, or((n) => n === 1))).toEqualTypeOf<Predicate<number>>();
