import { expectTypeOf } from "expect-type";
import { Async, pipe } from "preface";

declare function load(id: number, signal?: AbortSignal): Promise<string>;
declare function transfer(account: string, amount: number): boolean;
type Load = typeof load;
type Transfer = (account: string, amount: number) => Promise<boolean>;

// Data-first: the signature is kept, and a callback may name only some of the arguments.
expectTypeOf(Async.limit(load, 2)).toEqualTypeOf<Load>();
expectTypeOf(Async.limit(transfer, { concurrency: 2 })).toEqualTypeOf<Transfer>();
expectTypeOf(Async.rateLimit(load, { windowMs: 1, maxWeight: 9, weight: (id) => id })).toEqualTypeOf<Load>();
expectTypeOf(Async.retry(load)).toEqualTypeOf<Load>();
expectTypeOf(Async.lock(transfer, { key: (account: string) => account })).toEqualTypeOf<Transfer>();
expectTypeOf(Async.timeout(load, { ms: 1, withSignal: (signal, id) => [id, signal] })).toEqualTypeOf<Load>();
expectTypeOf(Async.timeout(load, { ms: 1, fallback: async (id) => id })).toEqualTypeOf<(id: number, signal?: AbortSignal) => Promise<string | number>>();
expectTypeOf(Async.lockWith(transfer, { acquire: async (_, account) => account.length, release: (held) => held.toFixed() })).toEqualTypeOf<Transfer>();

// In a pipe, every callback knows the arguments.
const guarded = pipe(
  load,
  Async.timeout({ ms: 1, withSignal: (signal, id) => [id, signal], signalOf: (_, signal) => signal }),
  Async.rateLimit({ windowMs: 1, maxWeight: 9, weight: (id) => id }),
  Async.retry({ when: (error) => error instanceof Async.TimeoutError }),
  Async.retry({ when: (_, attempt) => attempt < 2, signalOf: (_, signal) => signal }),
  Async.limit(4),
  Async.limit({ concurrency: 4, signalOf: (_, signal) => signal }),
  Async.lock({ key: (id) => id.toFixed() }),
  Async.lock({ key: (id: number) => id }),
  Async.lockWith({ acquire: async (_, id) => [id], release: (held) => held[0].toFixed() }),
  Async.lock(),
);
expectTypeOf(guarded).toEqualTypeOf<Load>();
expectTypeOf(pipe(load, Async.timeout({ ms: 1, fallback: () => null }))).toEqualTypeOf<(id: number, signal?: AbortSignal) => Promise<string | null>>();

// A wrapper can be kept for later.
const twoAtATime = Async.limit(2);
expectTypeOf(twoAtATime(load)).toEqualTypeOf<Load>();
const perAccount = Async.lock({ key: (account: string, _amount: number) => account });
expectTypeOf(perAccount(transfer)).toEqualTypeOf<Transfer>();
expectTypeOf(Async.limit(async <A>(a: A) => [a], 2)("a")).toEqualTypeOf<Promise<string[]>>();

// A batch gives one output, however it is answered.
expectTypeOf(Async.batch(async (ids: number[]) => ids.map(String))).toEqualTypeOf<(input: number) => Promise<string>>();
expectTypeOf(Async.batch((ids: readonly number[]) => ids.map((id) => load(id)))).toEqualTypeOf<(input: number) => Promise<string>>();
expectTypeOf(Async.batch(async (_ids: number[]) => new Map<number, Date>(), { groupBy: (id) => id % 2 })).toEqualTypeOf<(input: number) => Promise<Date>>();
declare function count(names: string[]): Promise<Record<string, number>>;
expectTypeOf(pipe(count, Async.batch({ maxSize: 9, groupBy: (name) => name.length }))).toEqualTypeOf<(input: string) => Promise<number>>();

// @ts-expect-error The concurrency is missing.
Async.limit(load, { maxQueue: 1 });
// @ts-expect-error withSignal must give the arguments of load.
Async.timeout(load, { ms: 1, withSignal: (signal) => [signal] });
// @ts-expect-error The first argument is a number.
Async.lock(load, { key: (id: string) => id });
