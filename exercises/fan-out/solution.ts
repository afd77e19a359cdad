import { Fun } from "preface";

const Wire = Fun.Arrow;

const sum = (items: number[]) => items.reduce((a, b) => a + b, 0);
const count = (items: number[]) => items.length;
const divide = ([a, b]: readonly [number, number]) => a / b;

export const mean: (items: number[]) => number = Wire[">>>"](
  Wire.fanOut(sum, count),
  divide,
);
