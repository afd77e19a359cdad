/** `true` for a promise, `false` for a plain value, and `boolean` for either. An untyped result counts as plain. */
type Waits<R> = 0 extends 1 & R ? false : R extends PromiseLike<unknown> ? true : false;
type Always<R> = [Waits<R>] extends [never] ? false : [Waits<R>] extends [true] ? true : false;

type OneAlways<Rs extends readonly unknown[]> = number extends Rs["length"]
  ? false
  : { [I in keyof Rs]: Always<Rs[I]> }[number];
type OneMay<Rs extends readonly unknown[]> = { [I in keyof Rs]: Waits<Rs[I]> }[number];

/**
 * How a `T` arrives: at once, as a promise, or either way. `Sure` lists the results of the callbacks that are
 * always called, and `Unsure` those of the callbacks that may go uncalled.
 */
export type Settled<T, Sure extends readonly unknown[], Unsure extends readonly unknown[] = []> =
  true extends OneAlways<Sure> ? Promise<T> : true extends OneMay<Sure> | OneMay<Unsure> ? T | Promise<T> : T;

/** What a test gives. */
export type Verdict = boolean | PromiseLike<boolean>;
