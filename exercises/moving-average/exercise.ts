/**
 * # Smooth the prices
 *
 * Write the rule `smooth`: the average of the price `now` and the one
 * before it. On the first day, that is just the price.
 */
type History<A> = { now: A; past: A[] };

// The past is kept newest first.
const extend = <A, B>(
  h: History<A>,
  f: (h: History<A>) => B,
): History<B> => ({
  now: f(h),
  past: h.past.map((now, i) => f({ now, past: h.past.slice(i + 1) })),
});

const smooth = (h: History<number>) => h.now;

export const smoothed = (prices: History<number>) => extend(prices, smooth);
