type History<A> = { now: A; past: A[] };

// The past is kept newest first.
const extend = <A, B>(
  h: History<A>,
  f: (h: History<A>) => B,
): History<B> => ({
  now: f(h),
  past: h.past.map((now, i) => f({ now, past: h.past.slice(i + 1) })),
});

const smooth = (h: History<number>) => (h.now + (h.past[0] ?? h.now)) / 2;

export const smoothed = (prices: History<number>) => extend(prices, smooth);
