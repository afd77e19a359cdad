function* sums(): Generator<number, number, number> {
  const a = yield 1;
  const b = yield a + 1;
  return a + b;
}

const talk = sums();

export const result = [
  talk.next().value,
  talk.next(10).value,
  talk.next(20).value,
];

export const prediction: number[] = [1, 11, 30];
