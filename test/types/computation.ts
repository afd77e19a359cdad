import { expectTypeOf } from "expect-type";
import { Continuation, List, pipe, Reader, State, Writer } from "preface";

type Db = { db: string };
type Log = { log: number };
declare const db: Reader<string, Db>;
declare const log: Reader<number, Log>;

// Readers that need { db } and { log } need both, however they are put together.
const both = Reader.bind(db, () => log);
expectTypeOf(both).toEqualTypeOf<Reader<number, Db & Log>>();
expectTypeOf(pipe(db, Reader.bind((name) => Reader.map(log, (n) => name.length > n)))).toEqualTypeOf<Reader<boolean, Db & Log>>();
expectTypeOf(Reader.all([db, log])).toEqualTypeOf<Reader<[string, number], Db & Log>>();
const block = Reader.gen(function* ($) {
  return (yield* $(db)).repeat(yield* $(log));
});
expectTypeOf(block).toEqualTypeOf<Reader<string, Db & Log>>();
expectTypeOf(Reader.run(both, { db: "", log: 1 })).toEqualTypeOf<number>();
expectTypeOf(pipe(both, Reader.run({ db: "", log: 1, more: true }))).toEqualTypeOf<number>();
// @ts-expect-error: log is missing
Reader.run(both, { db: "" });
// @ts-expect-error: db is missing
pipe(block, Reader.run({ log: 1 }));
expectTypeOf(Reader.pure(1)).toEqualTypeOf<Reader<number>>();
expectTypeOf(Reader.local(db, (outer) => ({ db: outer.db.trim() }))).toEqualTypeOf<Reader<string, Db>>();
expectTypeOf(Reader.local(db, (outer: Log) => ({ db: `${outer.log}` }))).toEqualTypeOf<Reader<string, Log>>();
expectTypeOf(Reader.all([Reader.local(db, (outer) => outer), log])).toEqualTypeOf<Reader<[string, number], Db & Log>>();
const nested = Reader.gen(function* ($) {
  return yield* $(Reader.local(log, (outer) => ({ log: outer.log + 1 })));
});
expectTypeOf(nested).toEqualTypeOf<Reader<number, Log>>();
expectTypeOf(pipe(log, Reader.local((outer) => ({ log: outer.log + 1 })))).toEqualTypeOf<Reader<number, Log>>();

// A State is specialised once.
const Counter = State.over<number>();
const label = Counter.gen(function* ($) {
  yield* $(Counter.modify((n) => n + 1));
  return (yield* $(Counter.get)).toFixed();
});
expectTypeOf(label).toEqualTypeOf<State<string, number>>();
expectTypeOf(Counter.run(label, 0)).toEqualTypeOf<readonly [string, number]>();
expectTypeOf(pipe(label, Counter.map((text) => text.length > 1), Counter.evaluate(0))).toEqualTypeOf<boolean>();
expectTypeOf(Counter.state((n) => [n > 0, n + 1])).toEqualTypeOf<State<boolean, number>>();
expectTypeOf(List.traverse(Counter)([1, 2], () => label)).toEqualTypeOf<State<readonly string[], number>>();
// @ts-expect-error: the state is a number
Counter.set("one");
// @ts-expect-error: a step of another State
Counter.bind(label, () => State.over<string>().get);
// @ts-expect-error: a step of another monad
Counter.bind(label, () => db);

const Lines = Writer.over(List.Monoid<string>());
const logged = Lines.writer(1, ["one"]);
expectTypeOf(logged).toEqualTypeOf<Writer<number, readonly string[]>>();
expectTypeOf(Lines.run(Lines.listens(logged, (lines) => lines.length > 0))).toEqualTypeOf<
  readonly [readonly [number, boolean], readonly string[]]
>();
expectTypeOf(pipe(logged, Lines.censor((lines) => lines.slice(1)))).toEqualTypeOf<typeof logged>();
expectTypeOf(Lines.pass(Lines.map(logged, (n) => [n, (lines) => lines.slice(n)]))).toEqualTypeOf<typeof logged>();
// @ts-expect-error: the log holds strings
Lines.tell([1]);

const Text = Continuation.over<string>();
const early = Text.callCC<number>((exit) => Text.keepRight(exit(1), Text.pure(2)));
expectTypeOf(early).toEqualTypeOf<Continuation<number, string>>();
expectTypeOf(Text.run(early, (n) => n.toFixed())).toEqualTypeOf<string>();
// @ts-expect-error: the answer is a string
Text.run(early, (n) => n);
// @ts-expect-error: exit takes the value of the callCC
Text.callCC<number>((exit) => exit("one"));
