import { expectTypeOf } from "expect-type";
import { flow, pipe } from "preface";

declare const start: number;

// Twenty steps, none annotated.
expectTypeOf(pipe(start, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length)).toEqualTypeOf<number>();
expectTypeOf(flow((a: number, b: number) => String(a + b), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length)).toEqualTypeOf<(a: number, b: number) => number>();

// @ts-expect-error the compiler says that it expected 1-21 arguments
pipe(start, Number, Number, Number, Number, Number, Number, Number, Number, Number, Number, Number, Number, Number, Number, Number, Number, Number, Number, Number, Number, Number);

// @ts-expect-error a promise is not awaited
pipe(Promise.resolve(1), (n) => n + 1);
