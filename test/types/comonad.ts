import { expectTypeOf } from "expect-type";
import { Env, List, Make, Monoids, NonEmptyList, Option, pipe, type Seq, Store, Stream, Traced } from "preface";

// Stream
const counting = Stream.iterate(0, (n) => n + 1);
expectTypeOf(counting).toEqualTypeOf<Stream<number>>();
expectTypeOf(
  pipe(
    counting,
    Stream.map((n) => n.toFixed()),
    Stream.extend((here) => Stream.at(here, 1).length),
    Stream.dropWhile((n) => n < 2),
    Stream.lift2(Stream.repeat("a"), (n, text) => text.repeat(n)),
    Stream.take(2),
  ),
).toEqualTypeOf<List<string>>();
expectTypeOf(Stream.all({ n: counting, text: Stream.repeat("a") })).toEqualTypeOf<Stream<{ n: number; text: string }>>();
expectTypeOf(Stream.duplicate(counting)).toEqualTypeOf<Stream<Stream<number>>>();
expectTypeOf(Stream.toSeq(counting)).toEqualTypeOf<Seq<number>>();
expectTypeOf(
  Stream.gen(function* ($) {
    return (yield* $(counting)) > 1;
  }),
).toEqualTypeOf<Stream<boolean>>();
// @ts-expect-error: a list ends, so it is no Stream
Stream.cons(1, [2]);

// Env
const Priced = Env.over<{ tax: number }>();
const net = Priced.env({ tax: 0.25 }, 80);
expectTypeOf(net).toEqualTypeOf<Env<number, { tax: number }>>();
expectTypeOf(
  pipe(
    net,
    Priced.extend((here) => (Priced.extract(here) * Priced.ask(here).tax).toFixed()),
    Priced.map((text) => text.length > 0),
    Priced.local(({ tax }) => `${tax}`),
  ),
).toEqualTypeOf<Env<boolean, string>>();
// @ts-expect-error: the environment is fixed
Priced.env({ vat: 1 }, 80);

// Store
const Line = Store.over<number>();
const labels = Line.store((x) => x.toFixed(), 3);
expectTypeOf(labels).toEqualTypeOf<Store<string, number>>();
expectTypeOf(
  pipe(
    labels,
    Line.extend((here) => Line.peeks(here, (x) => x + 1).length),
    Line.seeks((x) => x * 2),
    Line.map((n) => n > 1),
    Line.extract,
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(Line.duplicate(labels)).toEqualTypeOf<Store<Store<string, number>, number>>();
expectTypeOf(Line.experiment(List.Functor)(labels, (x) => [x - 1, x + 1])).toEqualTypeOf<List<string>>();
expectTypeOf(pipe(labels, Line.experiment(Option.Functor)((x) => Option.some(x + 1)))).toEqualTypeOf<Option<string>>();
// @ts-expect-error: the positions are numbers
Line.peek(labels, "3");

// Traced
const Path = Traced.over(Monoids.string);
const depth = Path.traced((path) => path.split("/").length);
expectTypeOf(depth).toEqualTypeOf<Traced<number, string>>();
expectTypeOf(
  pipe(
    depth,
    Path.censor((path) => path.trim()),
    Path.extend((here) => Path.trace(here, "/a") > Path.extract(here)),
    Path.listens((path) => path.length),
    Path.trace("/b"),
  ),
).toEqualTypeOf<readonly [boolean, number]>();
// @ts-expect-error: the tapes are strings
Path.trace(depth, 1);

// The transformers keep the types of the comonad below, and stack.
const Curves = Make.StoreT.overComonad<NonEmptyList.NonEmptyListF, number>(NonEmptyList.Comonad);
const curves = Curves.store([(x) => x.toFixed(), (x) => x.toString(2)], 3);
expectTypeOf(Curves.lower(curves)).toEqualTypeOf<NonEmptyList<string>>();

const Delayed = Make.TracedT.overComonad(Stream.Comonad, Monoids.sum);
expectTypeOf(Delayed.lower(Delayed.traced(Stream.repeat(String)))).toEqualTypeOf<Stream<string>>();

const Named = Make.EnvT.overComonad<Store.StoreF<number>, string>(Line);
const named = Named.extend(Named.env("x", labels), (here) => Named.ask(here).length + Line.pos(Named.lower(here)));
expectTypeOf(Named.lower(named)).toEqualTypeOf<Store<number, number>>();
// @ts-expect-error: a list may be empty, so it has no focus
Make.TracedT.overComonad(List.Monad, Monoids.sum);
