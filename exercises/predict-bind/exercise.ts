/**
 * # map or bind?
 *
 * What are the two values in `result`? Write them out as `prediction`.
 */
import { Result } from "preface";

const half = (n: number) =>
  n % 2 === 0 ? Result.ok(n / 2) : Result.error(n);

export const result = [
  Result.bind(half(6), half),
  Result.map(half(6), half),
];

export const prediction: unknown[] = [];
