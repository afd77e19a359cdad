import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { Either, Equivalence, type HKT, List, Make, Order, Predicate, pipe, type Specs, Void } from "preface";
import * as Laws from "preface/laws";

type Printer<R> = (input: R) => string;
interface PrinterF extends HKT {
  readonly type: Printer<this["R"]>;
}
const Printer = Make.Decidable.viaDivideAndConquer<PrinterF>({
  conquer: () => "",
  divide: (c, d, f) => (input) => c(f(input)[0]) + d(f(input)[1]),
  lose: (f) => f,
  choose: (c, d, f) => (input) => Either.match(f(input), { Left: c, Right: d }),
});

type Person = { name: string; age: number };
declare const people: Person[];
declare const number: Printer<number>;
declare const text: Printer<string>;
declare const ageOf: (person: Person) => number;

expectTypeOf(Printer.contramap(number, ageOf)).toEqualTypeOf<Printer<Person>>();
expectTypeOf(pipe(number, Printer.contramap(ageOf))).toEqualTypeOf<Printer<Person>>();
expectTypeOf(Printer[">$<"](ageOf, number)).toEqualTypeOf<Printer<Person>>();
expectTypeOf(Printer.replace(number, 1)).toEqualTypeOf<Printer<unknown>>();
expectTypeOf(Printer[">*<"](text, number)).toEqualTypeOf<Printer<readonly [string, number]>>();
expectTypeOf(pipe(text, Printer.chosen(number))).toEqualTypeOf<Printer<Either<string, number>>>();
expectTypeOf(Printer.feedLeft(number, () => " kg")).toEqualTypeOf<Printer<number>>();
// @ts-expect-error the printer takes text, and an age is a number
Printer.contramap(text, ageOf);
// @ts-expect-error the fixed input must suit the printer
Printer.replace(number, "one");

// A callback's input comes from where the consumer is used.
Printer.divide(text, number, (person) => [person.name, person.age]) satisfies Printer<Person>;
Printer.choose(text, number, (p) => (p.age > 0 ? Either.right(p.age) : Either.left(p.name))) satisfies Printer<Person>;
people.sort(Order.contramap(Order.number, (person) => person.age));
people.filter(Predicate.contramap(Predicate.is(0), (person) => person.age));
people.sort(
  Order.Monoid<Person>().reduce([
    Order.reverse(Order.contramap(Order.number, (person) => person.age)),
    Order.contramap(Order.string, (person) => person.name),
  ]),
);
Equivalence.contramap(Equivalence.identical, (person) => person.name) satisfies Equivalence<Person>;
expectTypeOf(Order.Divisible.divided(Order.string, Order.date)).toEqualTypeOf<Order<readonly [string, Date]>>();
expectTypeOf(pipe(5, Order.clamp(0, 10, Order.number))).toEqualTypeOf<number>();

// Builders between abstractions are fully typed.
const Many = Make.Contravariant.composition(List.Functor, Printer);
expectTypeOf(Many.contramap([number], ageOf)).toEqualTypeOf<readonly Printer<Person>[]>();
expectTypeOf(Make.Invariant.fromFunctor(List.Functor).invmap([1], (n) => n.toFixed(), (s) => s.length)).toEqualTypeOf<readonly string[]>();
expectTypeOf(Order.Invariant.invmap(Order.number, (n) => n.toFixed(), (s) => s.length)).toEqualTypeOf<Order<string>>();
Printer satisfies Specs.Divisible<PrinterF> & Specs.Contravariant<PrinterF>;

Laws.decidable(Printer, { arbitrary: () => fc.func(fc.string()), observe: (print) => print(1).length });
Laws.invariant(Order.Invariant, { arbitrary: () => fc.compareFunc(), observe: (order) => order(1, "a") });
// @ts-expect-error the laws hand a consumer any input
Laws.contravariant(Printer, { arbitrary: () => fc.constant(number) });

expectTypeOf(Void.left(Either.left(people))).toEqualTypeOf<Person[]>();
// @ts-expect-error this case can occur
Void.absurd(people);
