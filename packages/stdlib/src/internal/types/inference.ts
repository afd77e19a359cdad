/**
 * The parameter of a stage that hands on its own argument's type `B`. It is `B`, but while the compiler still
 * looks for the type `A` of the stage's callback, it shows that `A` too comes from the value in the `pipe`.
 */
export type Passing<B, A> = unknown extends B ? A : B;

/** `Args`, hidden from inference: a callback that leaves out some arguments must not shorten the list. */
export type Fixed<Args extends unknown[]> = [Args][Args extends unknown ? 0 : never];

/** The function that a wrapper takes in a `pipe`. The second member tells the wrapper's callback its arguments. */
export type Wrapped<Own extends unknown[], B, Args extends unknown[]> =
  ((...args: Own) => B) | (((...args: Args) => unknown) & { readonly "~never": true });
